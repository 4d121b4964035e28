// Reads the corpus and times countTokens, for each peer written in Go.
package main

import (
	"bufio"
	"fmt"
	"log"
	"os"
	"time"
)

const passes = 2

func readFiles() (files [][]byte) {
	for paths := bufio.NewScanner(os.Stdin); paths.Scan(); {
		text, err := os.ReadFile(paths.Text())
		if err != nil {
			log.Fatal(err)
		}
		files = append(files, text)
	}
	return files
}

func main() {
	files := readFiles()
	var tokens int
	var started time.Time
	for pass := 0; pass < passes; pass++ {
		started = time.Now()
		tokens = countTokens(files)
	}
	fmt.Println(tokens, time.Since(started).Seconds())
}
