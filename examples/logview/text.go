package main

import (
	"bufio"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/purecurses/curses"
)

// readLines calls found with each line of input, as plain UTF-8. A line may have any
// length, and ends with LF, CR LF or CR.
func readLines(input io.Reader, found func(line string)) error {
	reader := bufio.NewReader(transform.NewReader(input, unicode.BOMOverride(transform.Nop)))
	for {
		text, err := reader.ReadString('\n')
		if text != "" {
			text = strings.TrimRight(plain(text), "\r\n")
			for line := range strings.SplitSeq(text, "\r") {
				found(line)
			}
		}
		if err == io.EOF {
			return nil
		}
		if err != nil {
			return err
		}
	}
}

// escapePattern matches the sequences with which a logger colors its own output.
var escapePattern = regexp.MustCompile(`\x1b\[[0-9;:]*[mK]`)

// plain drops a logger's colors, and takes bytes that are not UTF-8 for Windows-1252.
func plain(text string) string {
	if strings.Contains(text, "\x1b") {
		text = escapePattern.ReplaceAllString(text, "")
	}
	if utf8.ValidString(text) {
		return text
	}
	var valid strings.Builder
	for text != "" {
		r, size := utf8.DecodeRuneInString(text)
		if r == utf8.RuneError && size == 1 {
			r = charmap.Windows1252.DecodeByte(text[0])
		}
		valid.WriteRune(r)
		text = text[size:]
	}
	return valid.String()
}

// levelPattern finds a level in capitals, or in any case after "[", "level=" and the like.
var levelPattern = regexp.MustCompile(
	`\b(` + levels + `)\b|(?i:(?:^|\[|level"?[=:] ?"?)(` + levels + `)\b)`)

const levels = `TRACE|DEBUG|INFO|WARN|WARNING|ERROR|CRITICAL|FATAL|PANIC`

// splitAtLevel cuts a line around its level. A line that has none is all message.
func splitAtLevel(line string) (prefix, level, message string) {
	match := levelPattern.FindStringSubmatchIndex(line)
	if match == nil {
		return "", "", line
	}
	start, end := max(match[2], match[4]), match[1] // the group that did not match is -1
	return line[:start], line[start:end], line[end:]
}

// wrapWords puts a newline before each word that would reach the right edge of a
// window. The window itself breaks a word that is wider than it.
func wrapWords(text string, cols int) string {
	var wrapped strings.Builder
	x := 0
	for word := range strings.FieldsSeq(text) {
		width := curses.StringWidth(word)
		switch {
		case x > 0 && x+1+width >= cols:
			wrapped.WriteByte('\n')
			x = 0
		case x > 0:
			wrapped.WriteByte(' ')
			x++
		}
		wrapped.WriteString(word)
		x = (x + width) % cols
	}
	return wrapped.String()
}
