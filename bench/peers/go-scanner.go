// Go's go/scanner as a native peer; see ../native.ts. It is built together with files.go.
package main

import (
	"go/scanner"
	"go/token"
)

func countTokens(files [][]byte) (tokens int) {
	var s scanner.Scanner
	set := token.NewFileSet()
	for _, text := range files {
		s.Init(set.AddFile("", -1, len(text)), text, nil, scanner.ScanComments)
		for {
			if _, kind, _ := s.Scan(); kind == token.EOF {
				break
			}
			tokens++
		}
	}
	return tokens
}
