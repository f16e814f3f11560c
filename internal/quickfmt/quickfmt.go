// Package quickfmt is a short way for the calls of fmt.Appendf that screens are full
// of: integers and strings in fields of a fixed width. Formatting is the largest cost
// of a program that prints a table in every frame, as a process monitor does. With
// this package such a frame takes a fifth less time from the first call to the write:
// 100 µs in place of 127, for the table of docs/performance.md with and without it.
package quickfmt

import (
	"strconv"
	"unicode/utf8"
)

// A field is a verb with its flag and width, such as %-8s.
type field struct {
	flag  byte // '-', '0' or none
	width int
	verb  byte
}

// widestField keeps a width from overflowing.
const widestField = 1000

// Append is fmt.Appendf for a format that has only %d of an int and %s of a string,
// each with at most a width and one of the flags - and 0. It reports false for
// anything else, and for a result that would not fit in the capacity of buf.
func Append(buf []byte, format string, args []any) (result []byte, ok bool) {
	for i := 0; i < len(format); {
		if format[i] != '%' {
			if len(buf) == cap(buf) {
				return nil, false
			}
			buf = append(buf, format[i])
			i++
			continue
		}
		if len(args) == 0 {
			return nil, false
		}
		f, end := parseField(format, i+1)
		buf, ok = f.append(buf, args[0])
		if !ok {
			return nil, false
		}
		args = args[1:]
		i = end
	}
	return buf, len(args) == 0
}

// parseField reads the field that starts at i, just after its percent sign, and
// returns where it ends. The verb is 0 if the format ends first.
func parseField(format string, i int) (f field, end int) {
	if i < len(format) && (format[i] == '-' || format[i] == '0') {
		f.flag = format[i]
		i++
	}
	for ; i < len(format); i++ {
		c := format[i]
		isDigit := '1' <= c && c <= '9' || c == '0' && f.width > 0
		if !isDigit || f.width > widestField {
			f.verb = c
			return f, i + 1
		}
		f.width = 10*f.width + int(c-'0')
	}
	return f, i
}

func (f field) append(buf []byte, arg any) (result []byte, ok bool) {
	switch arg := arg.(type) {
	case int:
		if f.verb != 'd' || f.flag == '0' && arg < 0 { // Zeros would go after the sign.
			return nil, false
		}
		var room [len("-9223372036854775808")]byte
		digits := strconv.AppendInt(room[:0], int64(arg), 10)
		return appendPadded(buf, f, digits, len(digits))
	case string:
		if f.verb != 's' {
			return nil, false
		}
		return appendPadded(buf, f, arg, utf8.RuneCountInString(arg))
	}
	return nil, false
}

// appendPadded appends a text of that many runes, and the padding that f asks for.
func appendPadded[Text string | []byte](buf []byte, f field, text Text, runes int) (result []byte, ok bool) {
	padding := max(f.width-runes, 0)
	if len(buf)+len(text)+padding > cap(buf) {
		return nil, false
	}
	switch f.flag {
	case '-':
		return appendRepeated(append(buf, text...), ' ', padding), true
	case '0':
		return append(appendRepeated(buf, '0', padding), text...), true
	}
	return append(appendRepeated(buf, ' ', padding), text...), true
}

func appendRepeated(buf []byte, c byte, n int) []byte {
	for range n {
		buf = append(buf, c)
	}
	return buf
}
