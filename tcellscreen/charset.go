package tcellscreen

import (
	"cmp"
	"maps"
	"os"
	"strings"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"
	"golang.org/x/text/encoding/charmap"

	"github.com/purecurses/curses"
)

const (
	utf8Name  = "UTF-8"
	asciiName = "US-ASCII"
)

// A charset knows which runes the terminal can show, and what the program wants in
// place of the others. The encoding itself is left to curses.
type charset struct {
	name      string
	latin     *charmap.Charmap // nil for UTF-8 and ASCII
	hasLines  bool             // the terminal has line characters of its own
	fallbacks map[rune]string
}

// newCharset goes by the locale of the process, as tcell does.
func newCharset(s *curses.Screen) charset {
	locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG"))
	name, latin := charsetOf(locale)
	_, hasLines := s.Terminfo().Text("acsc")
	return charset{name: name, latin: latin, hasLines: hasLines, fallbacks: maps.Clone(tcell.RuneFallbacks)}
}

// charsetOf returns the charset in which curses draws for a locale such as
// "de_DE.ISO-8859-15@euro".
func charsetOf(locale string) (name string, latin *charmap.Charmap) {
	locale, modifier, _ := strings.Cut(locale, "@")
	language, encoding, _ := strings.Cut(locale, ".")
	encoding = strings.NewReplacer("-", "", "_", "").Replace(strings.ToLower(encoding))
	isWesternEuro := encoding == "" && modifier == "euro" && language != "el_GR"
	switch {
	case encoding == "iso88591", encoding == "latin1":
		return "ISO-8859-1", charmap.ISO8859_1
	case encoding == "iso885915", encoding == "latin9", isWesternEuro:
		return "ISO-8859-15", charmap.ISO8859_15
	case locale == "C", locale == "POSIX", encoding == "" && modifier == "euro":
		return asciiName, nil
	case encoding == "", encoding == "utf8":
		return utf8Name, nil
	}
	return asciiName, nil
}

// has reports whether the terminal shows r without a fallback.
func (c *charset) has(r rune) bool {
	if c.name == utf8Name || r < utf8.RuneSelf {
		return true
	}
	_, isLine := tcell.RuneFallbacks[r]
	if isLine && c.hasLines {
		return true
	}
	if c.latin == nil {
		return false
	}
	_, isLatin := c.latin.EncodeRune(r)
	return isLatin
}

// substitute returns the fallback for a cluster that needs one, and else the cluster.
func (c *charset) substitute(text string) string {
	r, _ := utf8.DecodeRuneInString(text)
	if c.has(r) {
		return text
	}
	fallback, registered := c.fallbacks[r]
	if registered {
		return fallback
	}
	_, isLine := tcell.RuneFallbacks[r]
	if isLine {
		return "?" // it was unregistered, and curses would use a fallback of its own
	}
	return text
}

func (s *screen) CharacterSet() string { return s.painter.charset.name }

func (s *screen) CanDisplay(r rune, checkFallbacks bool) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	_, registered := s.painter.charset.fallbacks[r]
	return s.painter.charset.has(r) || checkFallbacks && registered
}

func (s *screen) RegisterRuneFallback(r rune, fallback string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.painter.charset.fallbacks[r] = fallback
	s.grid.touchAll()
}

func (s *screen) UnregisterRuneFallback(r rune) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.painter.charset.fallbacks, r)
	s.grid.touchAll()
}
