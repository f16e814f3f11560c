package curses_test

import (
	"fmt"
	"log"
	"math"
	"strings"
	"sync"
	"testing"

	"github.com/purecurses/curses"
)

func loadFixture(t *testing.T, term string, more ...curses.Option) *curses.Terminfo {
	t.Helper()
	info, err := curses.LoadTerminfo(setUp(t, term, 0, 0, more...)...)
	check(t, err)
	return info
}

// These two print an answer with whether it was found.
func numberOf(info *curses.Terminfo, name string) string { return fmt.Sprint(info.Number(name)) }

func textOf(info *curses.Terminfo, name string) string {
	capability, ok := info.Text(name)
	return fmt.Sprintf("%s %v", capability, ok)
}

func TestCapabilitiesByName(t *testing.T) {
	info := loadFixture(t, "xterm-256color")
	wantEqual(t, "the long name", info.LongName(), "xterm with 256 colors")
	for name, want := range map[string]bool{"bce": true, "AX": true, "hc": false, "colors": false, "ut": false, "": false} {
		wantEqual(t, name, info.Flag(name), want)
	}
	for name, want := range map[string]string{"pairs": "65536 true", "xmc": "0 false", "am": "0 false", "Co": "0 false"} {
		wantEqual(t, name, numberOf(info, name), want)
	}
	for name, want := range map[string]string{
		"dl":    "\x1b[%p1%dM true",
		"E3":    "\x1b[3J true",
		"flash": "\x1b[?5h$<100/>\x1b[?5l true",
		"pfkey": " false",
		"cm":    " false",
	} {
		wantEqual(t, name, textOf(info, name), want)
	}
	wantEqual(t, "a number that is 0", numberOf(loadFixture(t, "rxvt-unicode-256color"), "lm"), "0 true")
}

func TestCapabilitiesByTermcapName(t *testing.T) {
	info := loadFixture(t, "xterm-256color").Termcap()
	for name, want := range map[string]bool{"ut": true, "bs": true, "AX": true, "bce": false, "u": false} {
		wantEqual(t, name, info.Flag(name), want)
	}
	for name, want := range map[string]string{"Co": "256 true", "co": "80 true", "sg": "0 false"} {
		wantEqual(t, name, numberOf(info, name), want)
	}
	for name, want := range map[string]string{"dl": "\x1b[M true", "E3": "\x1b[3J true", "el": " false", "bc": " false"} {
		wantEqual(t, name, textOf(info, name), want)
	}
	wantEqual(t, "rs of a VT100", textOf(loadFixture(t, "vt100").Termcap(), "rs"), textOf(loadFixture(t, "vt100"), "rs2"))
	vt52 := loadFixture(t, "vt52").Termcap()
	wantEqual(t, "bs of a VT52", vt52.Flag("bs"), false)
	wantEqual(t, "bc of a VT52", textOf(vt52, "bc"), "\x1bD true")
}

func TestTerminfoSize(t *testing.T) {
	size := func(info *curses.Terminfo) string { return numberOf(info, "lines") + ", " + numberOf(info, "cols") }
	wantEqual(t, "a dumb terminal", size(loadFixture(t, "dumb")), "24 true, 80 true")
	given := loadFixture(t, "xterm", env("LINES=40", "COLUMNS=99"), curses.WithSize(0, 132))
	wantEqual(t, "the given size", size(given), "40 true, 132 true")

	r := newRig(t, "xterm", 4, 12)
	info := r.Terminfo()
	check(t, r.Resize(3, 9))
	wantEqual(t, "a screen's size", size(info), "3 true, 9 true")
}

func TestLoadTerminfoRefusesUnknownTerminals(t *testing.T) {
	wantError(t, errorOf(curses.LoadTerminfo(curses.WithTerm("nonesuch"), env())), curses.ErrTerminfo, "nonesuch")
	wantError(t, errorOf(curses.LoadTerminfo(curses.WithTerminfo([]byte("junk")))), curses.ErrTerminfo)
}

func TestExpand(t *testing.T) {
	info := loadFixture(t, "vt100")
	cup, _ := info.Text("cup")
	el, _ := info.Text("el")
	wantEqual(t, "cup", must(info.Expand(cup, 4, 9)), "\x1b[5;10H")
	wantEqual(t, "cup alone", must(info.Expand(cup)), "\x1b[1;1H")
	wantEqual(t, "el", must(info.Expand(el)), "\x1b[K")
	wantEqual(t, "a plain percent sign", must(info.Expand("\x1b%G")), "\x1b%G")
	wantEqual(t, "strings", must(info.ExpandText("%i%p1%d,%p2%l%d,%p2%s", "7", "$<5>%d")), "8,6,$<5>%d")
	wantEqual(t, "formats", must(info.ExpandText("%p1%4s|%p1%:-4s|%p1%.1s|%p2%s.", "ab")), "  ab|ab  |a|.")
}

func TestRefusedExpansionChangesNothing(t *testing.T) {
	info := loadFixture(t, "vt100")
	must(info.Expand("%p1%PA", 5))
	wantError(t, errorOf(info.ExpandText("%{1}%PA%p1%d", "x")), curses.ErrInvalid, `parameter 1 is "x"`)
	wantError(t, errorOf(info.Expand("%{1}%PA", make([]int, 10)...)), curses.ErrInvalid, "10 parameters")
	wantError(t, errorOf(info.Expand("%{1}%PA%p1%9999d", 1)), curses.ErrTooLarge, "4096")
	wantError(t, errorOf(info.ExpandText("%{1}%PA%p1%s%p1%s", strings.Repeat("a", 3000))), curses.ErrTooLarge)
	if math.MaxInt > math.MaxInt32 {
		wantError(t, errorOf(info.Expand("%p1%d", math.MaxInt)), curses.ErrInvalid, "32 bits")
	}
	wantEqual(t, "the variable", must(info.Expand("%gA%d")), "5")
}

func TestExpandFromSeveralGoroutines(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	info := r.Terminfo()
	var group sync.WaitGroup
	for range 4 {
		group.Go(func() {
			for range 100 {
				must(info.Expand("%gA%{1}%+%PA"))
			}
		})
	}
	group.Wait()
	wantEqual(t, "the count", must(info.Expand("%gA%d")), "400")
	wantEqual(t, "another's variable", must(r.Terminfo().Expand("%gA%d")), "0")
}

func TestEmptyTerminfo(t *testing.T) {
	var none *curses.Screen
	for _, info := range []*curses.Terminfo{nil, {}, none.Terminfo(), new(curses.Screen).Terminfo().Termcap()} {
		wantEqual(t, "the long name", info.LongName(), "")
		wantEqual(t, "am", info.Flag("am"), false)
		wantEqual(t, "cols", numberOf(info, "cols"), "0 false")
		wantEqual(t, "cr", textOf(info, "cr"), " false")
		wantError(t, errorOf(info.Expand("a")), curses.ErrInvalid)
	}
}

func TestUpdateAfterSendRepairsTheScreen(t *testing.T) {
	r := newColorRig(t, "xterm")
	r.show("hello", curses.AttrNormal)
	r.takeOutput()
	check(t, r.Send(""), r.Update())
	r.wantQuiet()

	check(t, r.Send("\x1b[1;31m\x1b[2J\x1b[3;3Hjunk"))
	r.wantLines("", "", "  junk")
	check(t, r.w.AddStr("!"), r.w.Refresh())
	r.wantLines("hello!")
	r.wantPen(0, 5, "7/0")
}

func ExampleLoadTerminfo() {
	info, err := curses.LoadTerminfo(curses.WithTerm("vt100"))
	if err != nil {
		log.Fatal(err)
	}
	cup, ok := info.Text("cup")
	if !ok {
		log.Fatal("this terminal cannot move its cursor")
	}
	move, err := info.Expand(cup, 4, 9)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%q\n", move)
	// Output: "\x1b[5;10H"
}
