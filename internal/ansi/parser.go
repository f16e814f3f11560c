// Package ansi draws the output of a program that writes to a terminal on a window.
//
// A [Parser] takes the output apart. It yields the text and the controls that move
// or erase relative to the cursor, keeps the style that SGR and OSC 8 set, and
// swallows every other sequence. A [Writer] draws what the parser yields.
//
// The parser is a state machine, so its input may be split at any byte:
//
//	                  ┌─ [ ────────▶ inCSI ────────── a final byte ──┐
//	inText ─ ESC ─▶ inEscape ─ ] ──▶ inOSC ────────── BEL or ESC ────┤
//	   ▲              ├─ P X ^ _ k ▶ inString ─────── ESC ───────────┤
//	   │              └─ space to / ▶ inIntermediates ─ a final byte ┤
//	   └─────────────────────────────────────────────────────────────┘
//
// In any state ESC starts a new sequence, and CAN and SUB cancel one. The ST that
// ends a string is ESC \, which is just one more sequence to swallow.
package ansi

import (
	"bytes"
	"unicode"
	"unicode/utf8"
)

// maxSequence is the most bytes of one sequence that are kept. A longer one is
// swallowed whole.
const maxSequence = 4 << 10

// farthest is the largest count, and how far a cursor can go past the edge of a
// window. No window is as wide or as high.
const farthest = 1 << 26

const (
	bel = 0x07
	so  = 0x0e
	si  = 0x0f
	can = 0x18
	sub = 0x1a
	esc = 0x1b
	del = 0x7f
)

// A Kind tells what a Token asks for.
type Kind uint8

const (
	Nothing        Kind = iota
	ASCII               // draw Text
	Rune                // draw Rune, which may belong to the character before it
	Newline             // go to the start of the next line
	Return              // go to the start of the line
	Backspace           // go one column left; the next character may overstrike
	Tab                 // go N tab stops right
	BackTab             // go N tab stops left
	Left                // go N columns left
	Right               // go N columns right
	Column              // go to column N, which counts from 1
	Up                  // go N lines up
	Down                // go N lines down
	UpToStart           // go N lines up, to the start of the line
	DownToStart         // go N lines down, to the start of the line
	SaveCursor          // remember the position
	RestoreCursor       // go back there
	Repeat              // draw the last character N more times
	EraseToEnd          // erase the line from the cursor on
	EraseFromStart      // erase the line up to the cursor, and under it
	EraseLine           // erase the whole line
	EraseBelow          // erase the line from the cursor on, and the lines below
	EraseColumns        // erase N columns from the cursor on
	InsertColumns       // push the rest of the line N columns right
	DeleteColumns       // pull the rest of the line N columns left
)

// A Token is one step of drawing.
type Token struct {
	Kind Kind
	Text []byte // printable ASCII; a slice of the input
	Rune rune   // neither ASCII nor a control; U+FFFD for each byte of invalid UTF-8
	N    int    // a count, from 1
}

type state uint8

const (
	inText state = iota
	inEscape
	inIntermediates
	inCSI
	inOSC
	inString
)

// A Parser turns bytes into tokens. The zero Parser is ready to use.
type Parser struct {
	// Style is what the last token is to be drawn in.
	Style Style
	// Clips tells that the program has turned wrapping off.
	Clips bool

	charsets charsets
	saved    struct { // by ESC 7
		style    Style
		charsets charsets
	}

	state    state
	sequence []byte // what has come of a sequence, up to one byte past maxSequence
	partial  []byte // the start of a rune
}

// Next reads some of input, which must not be empty, and returns the rest. Each
// call uses up a byte, or else leaves a state that cannot take the next one.
func (p *Parser) Next(input []byte) (t Token, rest []byte) {
	b := input[0]
	startsRune := p.state == inText && b >= utf8.RuneSelf
	switch {
	case startsRune || len(p.partial) > 0:
		return p.nextRune(input)
	case b == esc:
		p.endString()
		p.state = inEscape
		p.sequence = p.sequence[:0]
	case b == can || b == sub:
		p.state = inText
	case p.state == inOSC || p.state == inString:
		p.continueString(b)
	case b < ' ' || b == del: // as on a terminal, a control acts even within a sequence
		t = p.control(b)
	case b >= utf8.RuneSelf: // the sequence is broken, and this is text again
		p.state = inText
		return t, input
	case p.state == inText && p.charsets.drawsLines():
		return nextLineCharacter(input)
	case p.state == inText:
		return nextASCII(input)
	case p.state == inCSI:
		t = p.continueCSI(b)
	default:
		t = p.continueEscape(b)
	}
	return t, input[1:]
}

func nextASCII(input []byte) (t Token, rest []byte) {
	n := 0
	for n < len(input) && ' ' <= input[n] && input[n] < del {
		n++
	}
	return Token{Kind: ASCII, Text: input[:n]}, input[n:]
}

// nextRune gathers a rune byte by byte.
func (p *Parser) nextRune(input []byte) (t Token, rest []byte) {
	held := len(p.partial)
	p.partial = append(p.partial, input[0])
	if !utf8.FullRune(p.partial) {
		return t, input[1:]
	}
	r, size := utf8.DecodeRune(p.partial)
	if size <= held {
		// The first byte is invalid. The others that are held get their turn, and
		// then the new one.
		p.partial = append(p.partial[:0], p.partial[1:held]...)
		return Token{Kind: Rune, Rune: utf8.RuneError}, input
	}
	p.partial = p.partial[:0]
	if unicode.IsControl(r) {
		return t, input[1:]
	}
	return Token{Kind: Rune, Rune: r}, input[1:]
}

func (p *Parser) control(b byte) Token {
	switch b {
	case '\n':
		return Token{Kind: Newline}
	case '\r':
		return Token{Kind: Return}
	case '\b':
		return Token{Kind: Backspace}
	case '\t':
		return Token{Kind: Tab, N: 1}
	case so, si:
		p.charsets.shifted = b == so
	}
	return Token{}
}

func (p *Parser) continueEscape(b byte) Token {
	switch {
	case b < '0':
		p.state = inIntermediates
		p.keep(b)
	case p.state == inIntermediates:
		p.state = inText
		p.charsets.designate(p.sequence, b)
	case b == '[':
		p.state = inCSI
	case b == ']':
		p.state = inOSC
	case b == 'P', b == 'X', b == '^', b == '_', b == 'k': // the last is GNU screen's title
		p.state = inString
	default:
		p.state = inText
		return p.endEscape(b)
	}
	return Token{}
}

// endEscape acts on a sequence that is only ESC and b.
func (p *Parser) endEscape(b byte) Token {
	switch b {
	case '7':
		p.saved.style = p.Style
		p.saved.charsets = p.charsets
		return Token{Kind: SaveCursor}
	case '8':
		p.saved.style.Link = p.Style.Link // a link is not among what terminals save
		p.Style = p.saved.style
		p.charsets = p.saved.charsets
		return Token{Kind: RestoreCursor}
	case 'E':
		return Token{Kind: Newline}
	case 'M': // what the entries of screen and tmux have for moving up
		return Token{Kind: Up, N: 1}
	case 'c': // a reset, which here erases nothing
		*p = Parser{sequence: p.sequence}
	}
	return Token{}
}

func (p *Parser) keep(b byte) {
	if len(p.sequence) <= maxSequence {
		p.sequence = append(p.sequence, b)
	}
}

func (p *Parser) continueCSI(b byte) Token {
	if b < '@' {
		p.keep(b)
		return Token{}
	}
	p.state = inText
	if len(p.sequence) > maxSequence {
		return Token{}
	}
	modes, isPrivateMode := bytes.CutPrefix(p.sequence, []byte("?"))
	if isPrivateMode && (b == 'h' || b == 'l') {
		p.setModes(modes, b == 'h')
	}
	// Any other byte among the parameters makes it another function, as in CSI > 4 m.
	isPrivate := func(r rune) bool { return r < '0' || r > ';' }
	if bytes.ContainsFunc(p.sequence, isPrivate) {
		return Token{}
	}
	if b == 'm' {
		p.Style.applySGR(p.sequence)
		return Token{}
	}
	first, _, _ := bytes.Cut(p.sequence, []byte(";"))
	switch {
	case b == 'K':
		return Token{Kind: eraseKind(first)}
	case b == 'J' && number(first) == 0:
		return Token{Kind: EraseBelow}
	case b == 's' && len(p.sequence) == 0: // with parameters it sets margins
		return Token{Kind: SaveCursor}
	case b == 'u' && len(p.sequence) == 0:
		return Token{Kind: RestoreCursor}
	}
	return Token{Kind: countedKind(b), N: count(first)}
}

// setModes takes a list of private modes, of which it knows only wrapping.
func (p *Parser) setModes(modes []byte, on bool) {
	const autowrap = 7
	list := fieldList{rest: modes, separator: ';'}
	for !list.ended {
		if list.nextNumber() == autowrap {
			p.Clips = !on
		}
	}
}

// countedKind returns the kind of a CSI whose one parameter is a count.
func countedKind(final byte) Kind {
	switch final {
	case 'A':
		return Up
	case 'B', 'e':
		return Down
	case 'C', 'a':
		return Right
	case 'D':
		return Left
	case 'E':
		return DownToStart
	case 'F':
		return UpToStart
	case 'G', '`':
		return Column
	case 'I':
		return Tab
	case 'Z':
		return BackTab
	case 'b':
		return Repeat
	case 'X':
		return EraseColumns
	case '@':
		return InsertColumns
	case 'P':
		return DeleteColumns
	}
	return Nothing
}

// count reads a parameter for which none, and 0, stand for 1. Programs give huge
// ones to mean "as far as it goes", which is why it saturates.
func count(parameter []byte) int {
	digits, _, _ := bytes.Cut(parameter, []byte(":"))
	n := 0
	for _, digit := range digits {
		n = min(10*n+int(digit-'0'), farthest)
	}
	return max(n, 1)
}

func eraseKind(parameter []byte) Kind {
	switch number(parameter) {
	case 0:
		return EraseToEnd
	case 1:
		return EraseFromStart
	case 2:
		return EraseLine
	}
	return Nothing
}

func (p *Parser) continueString(b byte) {
	switch {
	case p.state != inOSC:
	case b == bel:
		p.endString()
		p.state = inText
	default:
		p.keep(b)
	}
}

// endString acts on an OSC that is open, if it is a link: 8 ; options ; URL.
func (p *Parser) endString() {
	if p.state != inOSC {
		return
	}
	link, isLink := bytes.CutPrefix(p.sequence, []byte("8;"))
	if !isLink {
		return
	}
	_, url, _ := bytes.Cut(link, []byte(";"))
	if len(p.sequence) > maxSequence { // no link is better than a part of one
		url = nil
	}
	p.Style.Link = string(url)
}
