package input

import (
	"slices"
	"strings"
	"testing"

	"github.com/purecurses/curses/internal/terminfo"
)

func entry(t testing.TB, name string) *terminfo.Entry {
	e, err := terminfo.Decode(terminfo.Builtin(name))
	if err != nil {
		t.Fatal(err)
	}
	return e
}

func newDecoder(t testing.TB, term string) *decoder {
	return &decoder{keymap: newKeymap(entry(t, term))}
}

// decode feeds input in pieces of that size, and then lets the time run out.
func decode(d *decoder, input string, size int) (events []Event) {
	d.reset()
	emit := func(e Event) { events = append(events, e) }
	for piece := range slices.Chunk([]byte(input), size) {
		d.feed(piece, emit)
	}
	d.expire(emit)
	return events
}

// keysOf leaves out what no program sees.
func keysOf(events []Event) (keys []rune) {
	for _, e := range events {
		if e.Key >= 0 {
			keys = append(keys, e.Key)
		}
	}
	return keys
}

func TestKeysOfEachTerminal(t *testing.T) {
	for _, c := range []struct {
		term, input string
		key         rune
		mod         uint8
	}{
		{term: "xterm", input: "\x1bOH", key: Home},
		{term: "xterm", input: "\x1b[H", key: Home},
		{term: "xterm", input: "\x1b[7~", key: Home},
		{term: "xterm", input: "\x1b[3;5~", key: Delete, mod: Ctrl},
		{term: "xterm", input: "\x1b[24~", key: F0 + 12},
		{term: "xterm", input: "\x1b[Z", key: BackTab},
		{term: "xterm", input: "\x1bOM", key: Enter},
		{term: "xterm", input: "\x1bOq", key: '1'},
		{term: "xterm", input: "\x00", key: ' ', mod: Ctrl},
		{term: "xterm", input: "\x1b[27;5;13~", key: Enter, mod: Ctrl},
		{term: "xterm", input: "\x1b[97;3u", key: 'a', mod: Alt},
		{term: "xterm", input: "\x1b[", key: '[', mod: Alt},
		{term: "xterm", input: "\x1bO", key: 'O', mod: Alt},
		{term: "xterm", input: "\xff", key: 0xfffd},
		{term: "linux", input: "\x1b[[A", key: F0 + 1},
		{term: "vt100", input: "\b", key: Backspace},
		{term: "vt100", input: "\x1b[1;2D", key: Left, mod: Shift},
	} {
		for _, size := range []int{1, 99} {
			got := decode(newDecoder(t, c.term), c.input, size)
			if len(got) != 1 || got[0].Key != c.key || got[0].Mod != c.mod {
				t.Errorf("%s, %q in pieces of %d: got %+v", c.term, c.input, size, got)
			}
		}
	}
}

func TestLocksChangeNoKey(t *testing.T) {
	d := newDecoder(t, "xterm")
	for plain, locked := range map[string]string{
		"\x1b[1;2D":     "\x1b[1;130D",
		"\x1b[1;5C":     "\x1b[1;197C",
		"\x1b[D":        "\x1b[1;65D",
		"\x1b[3~":       "\x1b[3;129~",
		"\x1b[1~":       "\x1b[1;129~",
		"\x1b[15;2~":    "\x1b[15;66~",
		"\x1b[1;2Q":     "\x1b[1;130Q",
		"\x1b[44:60;4u": "\x1b[44:60;68u",
		"\x1b[99;5u":    "\x1b[99;197u",
		"\x1b[97:65;4u": "\x1b[97:65;132u",
		"\x1b[13;2u":    "\x1b[13;66u",
	} {
		usual := decode(d, plain, 1)
		usual[0].Bytes = locked
		want(t, "the events", decode(d, locked, 1), usual)
	}
}

func TestAShortcutWithMetaTypesNoText(t *testing.T) {
	for _, param := range []string{"9", "17", "33", "11"} { // Super, Hyper, Meta, and Super with Alt
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			shortcut := "\x1b[121;" + param + "u"
			l.send(shortcut)
			e := next(t, q, Events)
			want(t, "the event", [2]rune{e.Key, rune(e.Mod &^ Alt)}, [2]rune{'y', Meta})
			for _, form := range []Form{Keys, Codes} {
				l.send(shortcut + "\x1b[13;9u")
				want(t, "the keys", readAll(q, form), []rune{'\r'})
			}
		})
	}
}

func TestKeysThatOnlyTheEntryKnows(t *testing.T) {
	m := &keymap{meanings: map[string]Event{}, prefixes: map[string]int{}}
	m.listed = map[string]rune{"\x1b[99x": help, "\x1b[98x": KeyForCode(350), "\x1b[A": help}
	m.addOtherKeys()
	want(t, "the keys", keysOf(decode(&decoder{keymap: m}, "\x1b[99x\x1b[98x\x1b[A", 1)), []rune{help, Center, Up})
}

func TestSequencesWithoutLocks(t *testing.T) {
	for locked, plain := range map[string]string{
		"\x1b[1;129D": "\x1b[D", "\x1b[1;65~": "\x1b[1~", "\x1b[97;193u": "\x1b[97u", "\x1b[1;1D": "\x1b[1;1D",
	} {
		want(t, "the sequence", withoutLocks([]byte(locked)), plain)
	}
}

func TestAnEscapeIsAltOnlyBeforeTheSequenceOfASpecialKey(t *testing.T) {
	d := newDecoder(t, "xterm")
	for sequence, key := range map[string]rune{"\x1b[97u": 'a', wheel: Mouse} {
		want(t, "the keys", keysOf(decode(d, "\x1b"+sequence, 1)), []rune{Escape, key})
	}
}

func TestWhatStartsAControlString(t *testing.T) {
	for text, starts := range map[string]bool{"\x1b]1": true, "\x1bP>": true, "\x1b_G": true, "\x1b]": false, "a]1": false, "\x1b]x": false} {
		want(t, text, startsString([]byte(text)), starts)
	}
}

func TestLineBreaksInAPaste(t *testing.T) {
	got := decode(newDecoder(t, "xterm"), "\x1b[200~a\r\nb\rc\nd\r\r\n"+pasteEnd, 1)
	want(t, "the text", got[0].Text, "a\nb\nc\nd\n\n")
}

func TestOddEntries(t *testing.T) {
	m := newKeymap(entry(t, "vt100"))
	m.add("\n", Typed(Down))  // a Wyse 60
	m.add("\x00H", Typed(Up)) // ANSI.SYS
	m.add("\t", Typed(Right))
	m.add("~a", Typed(Left))
	got := keysOf(decode(&decoder{keymap: m}, "\n\x00H\r\t~a", 1))
	if want := []rune{Down, Up, Enter, Tab, '~', 'a'}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestWhatIsNoKeyIsDropped(t *testing.T) {
	d := newDecoder(t, "xterm")
	for _, junk := range []string{
		"\x1b]11;rgb:0/0/0\a", "\x1b]52;c;cQ==\x1b\\", "\x1bP>|XTerm(379)\x1b\\", "\x1b_Gi=1;OK\x1b\\", "\x1b[?62;22c",
		"\x1b[>0;1;0c", "\x1b[24;80R", "\x1b[?2026;2$y", "\x1b[8;24;80t", "\x1b[201~", "\x1b[2 q", "\x1b]ltitle\x1b\\",
		"\x1b]4;" + strings.Repeat("q", 3*maxSequence) + "\x1b\\", "\x1b[" + strings.Repeat("1;", 3*maxSequence) + "A",
		"\x1b[200~" + strings.Repeat("q", maxPaste+1) + pasteEnd,
	} {
		got := keysOf(decode(d, "a"+junk+"b", 1000))
		if string(got) != "ab" {
			t.Errorf("%.30q gives %.30q", junk, string(got))
		}
	}
}

func TestNoTextIsLost(t *testing.T) {
	d := newDecoder(t, "xterm")
	got := decode(d, "\x1bOhello", 99)
	if string(keysOf(got)) != "Ohello" || !got[0].Escaped {
		t.Errorf("Escape, O and text give %+v", got)
	}
	got = decode(d, "\x1b[200~cut off", 99)
	if len(got) != 1 || got[0].Text != "cut off" {
		t.Errorf("a paste without its end gives %+v", got)
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{
		"a\x1b[1;5Aé", "\x1b\x1b[A\x1b", "\x1b[200~x\x1b[20\x1b[201~y", "\x1b]4;1;rgb:1/22/333\x1b\\", "\x1b[<0;1;1M\x1b[M !!", "\xe6\xbc\x1bOP",
		"\x1b[97:65;4:1u\x1b[27;5;9~", "\x1b]11;x\x1b\x1b]10;y\x1b[?1c",
	} {
		f.Add(seed, uint8(0))
	}
	d := newDecoder(f, "xterm-256color")
	f.Fuzz(func(t *testing.T, input string, size uint8) {
		whole := decode(d, input, len(input)+1)
		pieces := decode(d, input, int(size)+1)
		if !slices.Equal(whole, pieces) {
			t.Errorf("%q gives %+v, but in pieces %+v", input, whole, pieces)
		}
		var bytes strings.Builder
		for _, e := range whole {
			bytes.WriteString(e.Bytes)
		}
		// A paste that is cut off gets its end marker.
		if len(input) < maxSequence && bytes.String() != input && bytes.String() != input+pasteEnd {
			t.Errorf("%q gives events with the bytes %q", input, &bytes)
		}
		if len(whole) > len(input) || d.waiting() != forNothing {
			t.Errorf("%q gives %d events and leaves %q", input, len(whole), d.held)
		}
	})
}
