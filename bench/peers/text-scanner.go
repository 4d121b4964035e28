// Go's text/scanner as a native peer; see ../native.ts. It is built together with files.go.
package main

import (
	"bytes"
	"text/scanner"
)

// The linker sets this to "yes" for a peer that also takes each token's text.
var withText string

func countTokens(files [][]byte) (tokens int) {
	takesText := withText == "yes"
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
