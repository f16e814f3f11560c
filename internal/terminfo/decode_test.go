package terminfo

import (
	"bytes"
	"errors"
	"os"
	"slices"
	"testing"
)

// recorded returns a compiled entry from the module's test data.
func recorded(t *testing.T, name string) []byte {
	t.Helper()
	compiled, err := os.ReadFile("../../testdata/terminfo/" + name + ".ti")
	if err != nil {
		t.Fatal(err)
	}
	return compiled
}

func decoded(t *testing.T, compiled []byte) *Entry {
	t.Helper()
	e, err := Decode(compiled)
	if err != nil {
		t.Fatal(err)
	}
	return e
}

// The values are those that infocmp -x prints.
func TestCapabilitiesGoByTheirShortNames(t *testing.T) {
	e := decoded(t, recorded(t, "xterm-direct"))
	if e.Name() != "xterm-direct" || e.LongName() != "xterm with direct-color indexing" {
		t.Errorf("the names are %q", e.names)
	}
	for name, want := range map[string]bool{"am": true, "RGB": true, "hz": false, "ccc": false, "cols": false} {
		if e.Flag(name) != want {
			t.Errorf("%s is not %v", name, want)
		}
	}
	for name, want := range map[string]int{"colors": 1 << 24, "CO": 8, "xmc": 0, "am": 0} {
		n, ok := e.LookupNumber(name)
		if n != want || ok != (want != 0) {
			t.Errorf("%s is %d, %v; want %d", name, n, ok, want)
		}
	}
	for name, want := range map[string]string{"el": "\x1b[K", "smxx": "\x1b[9m", "scp": "", "initc": ""} {
		source, ok := e.LookupString(name)
		if source != want || ok != (want != "") {
			t.Errorf("%s is %q, %v; want %q", name, source, ok, want)
		}
	}
	extended := e.ExtendedStrings()
	if !slices.Contains(extended, "smxx") || !slices.IsSorted(extended) {
		t.Errorf("the extended strings are %q, and tic sorts them", extended)
	}
}

func TestLineCharactersAreAsTheFileHasThem(t *testing.T) {
	const sorted = "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~"
	for _, name := range []string{"xterm", "xterm-direct"} { // with numbers of 16 and of 32 bits
		for _, want := range []string{sorted, "qq``", ""} {
			stored := make([]byte, len(sorted))
			copy(stored, want)
			e := decoded(t, bytes.Replace(Builtin(name), []byte(sorted), stored, 1))
			got, ok := e.LookupString("acsc")
			if got != want || !ok {
				t.Errorf("%s: acsc is %q, %v; want %q", name, got, ok, want)
			}
		}
	}
}

func TestEntryKeepsNoneOfTheCallersBytes(t *testing.T) {
	compiled := Builtin("xterm")
	e := decoded(t, compiled)
	clear(compiled)
	if e.Raw("el") != "\x1b[K" || e.Raw("smxx") != "\x1b[9m" {
		t.Errorf("el is %q, and smxx %q", e.Raw("el"), e.Raw("smxx"))
	}
}

func TestHugeExpansionIsRefusedInAnExtendedString(t *testing.T) {
	compiled := bytes.Replace(Builtin("xterm"), []byte("\x1b[%p1%d q"), []byte("%p1%9999d"), 1)
	_, err := Decode(compiled)
	if !errors.Is(err, ErrCorrupt) {
		t.Errorf("got %v", err)
	}
}

func TestEntryThatIsCutShortIsRefused(t *testing.T) {
	compiled := Builtin("xterm-256color")
	for size := range len(compiled) {
		e, err := Decode(compiled[:size])
		endsBeforeExtended := err == nil && len(e.extendedStrings) == 0 && e.Has("setaf")
		if !endsBeforeExtended && !errors.Is(err, ErrCorrupt) {
			t.Fatalf("the first %d bytes of %d: %v", size, len(compiled), err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(Builtin("vt100"))
	f.Add(Builtin("xterm-direct"))
	f.Fuzz(func(t *testing.T, compiled []byte) {
		e, err := Decode(compiled)
		if err != nil {
			return
		}
		if len(e.Name()) > len(compiled) {
			t.Errorf("the name %q is longer than its entry", e.Name())
		}
		d := e.Direct()
		if d.Valid() && d.Unpack(d.Pack(0xffffff), 255) != [3]int{255, 255, 255} {
			t.Errorf("%q has the layout %v, which loses white", e.Name(), d)
		}
	})
}
