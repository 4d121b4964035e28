// Go's text/scanner as a native peer; see ../native.ts.
package main

import (
	"bufio"
	"bytes"
	"fmt"
	"log"
	"os"
	"text/scanner"
	"time"
)

const passes = 2

// The linker sets this to "yes" for a peer that also takes each token's text.
var withText string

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

func countTokens(files [][]byte, takesText bool) (tokens int) {
	var s scanner.Scanner
	for _, text := range files {
		s.Init(bytes.NewReader(text))
		s.Error = func(*scanner.Scanner, string) {}
		for s.Scan() != scanner.EOF {
			if !takesText || s.TokenText() != "" {
				tokens++
			}
		}
	}
	return tokens
}

func main() {
	files := readFiles()
	var tokens int
	var started time.Time
	for pass := 0; pass < passes; pass++ {
		started = time.Now()
		tokens = countTokens(files, withText == "yes")
	}
	fmt.Println(tokens, time.Since(started).Seconds())
}
