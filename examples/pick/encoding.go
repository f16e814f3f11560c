package main

import (
	"bufio"
	"io"

	"golang.org/x/text/encoding/unicode"
)

// byteOrderMark is what Windows programs put at the start of a file. Where files
// were joined, it is in the middle too.
const byteOrderMark = "\ufeff"

// asUTF8 converts the text if its byte-order mark says UTF-16, which Windows
// PowerShell writes.
func asUTF8(in io.Reader) io.Reader {
	buffered := bufio.NewReader(in)
	if startsWith(buffered, "\xff\xfe") || startsWith(buffered, "\xfe\xff") {
		return unicode.UTF16(unicode.LittleEndian, unicode.ExpectBOM).NewDecoder().Reader(buffered)
	}
	return buffered
}

// startsWith looks at one byte after another, so that a short first line does not
// have to wait for more input.
func startsWith(in *bufio.Reader, mark string) bool {
	for n := 1; n <= len(mark); n++ {
		start, _ := in.Peek(n)
		if string(start) != mark[:n] {
			return false
		}
	}
	return true
}
