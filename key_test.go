package curses_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/purecurses/curses"
)

// readAll opens a screen that reads typed, and calls read until the input has ended.
// It returns the results with spaces between them.
func readAll(t *testing.T, term, typed string, read func(*rig) (string, error), opts ...curses.Option) string {
	t.Helper()
	r := newRigWithInput(t, strings.NewReader(typed), term, 4, 12, opts...)
	var all []string
	for {
		text, err := read(r)
		if err != nil {
			wantError(t, err, curses.ErrInputClosed)
			return strings.Join(all, " ")
		}
		all = append(all, text)
	}
}

func eventName(r *rig) (string, error) {
	e, err := r.ReadEvent(r.t.Context())
	return e.String(), err
}

func keyName(r *rig) (string, error) {
	k, err := r.w.GetCh()
	return k.String(), err
}

func TestKeysInEveryForm(t *testing.T) {
	// Each row has what is sent, what ReadEvent gives, and what GetCh gives.
	for _, c := range [][3]string{
		{"\x1b\x1b[A", "Alt+Up", "Escape Up"},
		{"\x1b\x1b[15^", "Ctrl+Alt+F5", "Escape F5"},
		{"\x1b\x1bx", "Escape Alt+x", "Escape Escape x"},
		{"\x1b\x1b[1;3A", "Escape Alt+Up", "Escape Up"},
		{"\x1b\x1b[<0;1;1M", "Escape Mouse left press at 0,0", "Escape Mouse"},
		{"\x1b\x1b[?62c", "Escape", "Escape"},
		{"\x1b\x7f", "Alt+Backspace", "Escape Backspace"},

		{"\x1b[a\x1bOd", "Shift+Up Ctrl+Left", "Up Left"},
		{"\x1b[7^\x1b[3$\x1b[8@", "Ctrl+Home Shift+Delete Ctrl+Shift+End", "Home Delete End"},
		{"\x1b[G\x1bOk\x1bOM", "Center + Enter", "Center + Enter"},

		{"\x1b[91;5u\x1b[64;5u", "Ctrl+[ Ctrl+@", "Escape Ctrl+Space"},
		{"\x1b[105;5u\t", "Ctrl+I Tab", "Tab Tab"},
		{"\x1b[109;5u\x1b[13;2u\x1b[27;2;13~", "Ctrl+M Shift+Enter Shift+Enter", "Enter Enter Enter"},
		{"\x1b[97;6u\x1b[27;6;65~", "Ctrl+Shift+A Ctrl+Shift+A", "Ctrl+A Ctrl+A"},
		{"\x1b[97;4u\x1b[27;4;65~", "Alt+A Alt+A", "Escape A Escape A"},
		{"\x1b[49:33;4u\x1b[27;4;33~", "Alt+! Alt+!", "Escape ! Escape !"},
		{"\x1b[9;2u\x1b[27;2;9~", "BackTab BackTab", "BackTab BackTab"},
		{"\x1b[127;5u\x1b[27;3;8~", "Ctrl+Backspace Alt+Backspace", "Backspace Escape Backspace"},
		{"\x1b[27u\x1b[27;5;47~", "Escape Ctrl+/", "Escape Ctrl+_"},
		{"\x1b[1089::99;5u", "Ctrl+C", "Ctrl+C"},
		{"\x1b[97;133u\x1b[97;67u", "Ctrl+A Alt+A", "Ctrl+A Escape A"}, // Num Lock, Caps Lock

		{"\x1b[97;1:2u\x1b[97;1:3u\x1b[1;1:3A\x1b[3;5:3~", "a", "a"},
		{"\x1b[57414u\x1b[57400u\x1b[57413u\x1b[57419u\x1b[57427~", "Enter 1 + Up Center", "Enter 1 + Up Center"},
		{"\x1b[R\x1b[1;129R\x1b[13~\x1b[1;1R\x1b[1;40R", "F3 F3 F3", "F3 F3 F3"},
		{"\x1b[57441;2u\x1b[57358u\x1b[57376u", "F13", "F13"},
		{"\x1b[1114120u\x1b[55296u\x1b[0u\x1b[I", "", ""},
	} {
		wantEqual(t, "the events", readAll(t, "xterm-256color", c[0], eventName), c[1])
		wantEqual(t, "the keys", readAll(t, "xterm-256color", c[0], keyName), c[2])
	}
}

func TestEditingKeysOfSt(t *testing.T) {
	const typed = "\x1b[P\x1b[4h\x1b[2K\x1b[Mabc\x1b[J"
	got := readAll(t, "xterm-256color", typed, eventName, curses.WithTerm("st-256color"))
	wantEqual(t, "under its own name, the keys", got, "Delete Insert Shift+Delete Ctrl+Delete a b c Ctrl+End")

	code := func(r *rig) (string, error) {
		code, err := r.w.GetCode()
		return r.KeyName(curses.KeyForCode(code)), err
	}
	wantEqual(t, "as xterm, the codes", readAll(t, "xterm-256color", "\x1b[P\x1b[4h", code), "KEY_DC KEY_IC")

	extended := func(r *rig) (string, error) {
		check(t, r.SetExtendedKeys(true))
		return eventName(r)
	}
	wantEqual(t, "in kitty's protocol, the key", readAll(t, "xterm-256color", "\x1b[P", extended), "F1")
}

func TestKeysThatOnlyTheEntryKnows(t *testing.T) {
	wantEqual(t, "PuTTY's keypad", readAll(t, "putty-256color", "\x1bOl\x1bOQ\x1bOR\x1bOS", eventName), "+ / * -")
	wantEqual(t, "the console's", readAll(t, "linux", "\x1b[[A", eventName), "F1")
	wantEqual(t, "an HP's", readAll(t, "hp2397a", "\x1bL\x1bA", eventName), "KEY_IL Up")
}

func TestNoWrongLetterOutsideUTF8(t *testing.T) {
	// Each row has a locale, what is sent, and the characters that are read.
	for _, c := range [][3]string{
		{"de_DE.ISO-8859-1", "\xe4\xa4", "ä ¤"},
		{"de_DE@euro", "\xe4\xa4", "ä €"},
		{"ru_RU.KOI8-R", "\xd6a", "\ufffd a"},
		{"C", "ä", "\ufffd \ufffd"},
		{"ja_JP.SJIS", "\x83A\xb1z", "\ufffd \ufffd z"},
		{"zh_TW.Big5", "\xa4Ha\xa4\r", "\ufffd a \ufffd Enter"},
	} {
		locale := env("LANG=" + c[0])
		wantEqual(t, c[0], readAll(t, "xterm", c[1], keyName, locale), c[2])
	}
	got := readAll(t, "xterm", "\x1b[200~\xa4\x1b[201~", eventName, env("LANG=de_DE@euro"))
	wantEqual(t, "a paste", got, `Paste "€"`)
}

func TestFocusAndExtendedKeysComeAndGo(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm-256color")
	r.vt.KittyKeyboard = true
	r.vt.ModifyOtherKeys = true
	wantModes := func(on bool) {
		t.Helper()
		got := [3]bool{r.vt.Modes[1004], r.vt.KeyboardFlags()&1 != 0, r.vt.OtherKeys == 2}
		wantEqual(t, "the modes", got, [3]bool{on, on, on})
	}
	check(t, r.ReportFocus(true), r.SetExtendedKeys(true))
	wantModes(true)
	keys <- "\x1b[O\x1b[I"
	r.wantKeys(curses.KeyFocusOut, curses.KeyFocusIn)
	check(t, r.Suspend())
	wantModes(false)
	check(t, r.Resume())
	wantModes(true)

	old := newRig(t, "vt52", 2, 2)
	old.takeOutput()
	check(t, old.ReportFocus(true), old.SetExtendedKeys(true))
	old.wantQuiet()
}

func codeText(r *rig) (string, error) {
	code, err := r.w.GetCode()
	return strconv.Itoa(code), err
}

// The numbers are those of ncurses 6.4.
func TestGetCode(t *testing.T) {
	// Each row has a terminal, what is sent, and the codes.
	for _, c := range [][3]string{
		{"xterm-256color", "\x1bOA\x1b[1;2D\x1b[1;2B\x1b[1;2P\x1bOM", "259 393 336 277 343"},
		{"xterm-256color", "\x1b[1;5C", "565"},
		{"tmux-256color", "\x1b[1;5C", "568"},
		{"vt220", "\x1b[28~\x1b[1~", "363 362"},
		{"vt100", "\b\x7f", "263 127"},
		{"xterm", "é\xff\x00\r", "195 169 255 0 10"},
		{"xterm", "\x1b[A\x1b[99z", "27 91 65 27 91 57 57 122"},
		{"xterm", "\x1bé\x1b\x1bOA", "27 195 169 27 259"},
		{"xterm", "\x1b[<0;1;1M", "409"},
		{"xterm", "\x1b[97;5u\x1b[233;3u", "1 27 195 169"},
	} {
		wantEqual(t, fmt.Sprintf("%q", c[:2]), readAll(t, c[0], c[1], codeText), c[2])
	}
}

func TestGetCodeAfterUngetCh(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	check(t, r.UngetCh('ă'), r.UngetCh(curses.KeyForCode(200)), r.UngetCh(curses.KeyForCode(393)))
	for _, want := range []int{393, 200, 196, 131} {
		wantEqual(t, "the code", must(r.w.GetCode()), want)
	}
}

func TestKeyNames(t *testing.T) {
	r := newRig(t, "xterm-256color", 2, 2)
	for code, name := range map[int]string{
		0: "^@", 9: "^I", 'a': "a", 127: "^?", 129: "M-^A", 225: "M-a", 255: "M-^?",
		259: "KEY_UP", 269: "KEY_F(5)", 343: "KEY_ENTER", 393: "KEY_SLEFT", 410: "KEY_RESIZE", 565: "kRIT5", 500: "",
	} {
		wantEqual(t, "the name", r.KeyName(curses.KeyForCode(code)), name)
		if code > 255 && name != "" {
			wantEqual(t, name, r.KeyNamed(name).Code(), code)
		}
	}
	for code := range 1000 {
		wantEqual(t, "the code", curses.KeyForCode(code).Code(), code)
	}
	wantEqual(t, "key 259", curses.KeyForCode(259), curses.KeyUp)
	wantEqual(t, "the code of ă", curses.Key('ă').Code(), -1)
	wantEqual(t, "a name of no key", r.KeyNamed("Ms"), -1)
	wantEqual(t, "Unctrl", curses.Unctrl(1)+curses.Unctrl(0x81)+curses.Unctrl('é'), "^A~Aé")
}

func TestLastKey(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	keys <- "\x1b[1;2D\r"
	r.wantKeys(curses.KeyLeft)
	wantEqual(t, "LastKey", r.LastKey(), r.KeyNamed("KEY_SLEFT"))
	r.wantKeys(curses.KeyEnter)
	wantEqual(t, "LastKey", r.LastKey(), curses.KeyEnter)
}

func TestDefineKey(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	wantDefined := func(sequence string, k curses.Key, overlaps bool) {
		t.Helper()
		gotKey, gotOverlaps := r.KeyDefined(sequence)
		wantEqual(t, "the key", gotKey, k)
		wantEqual(t, "the overlap", gotOverlaps, overlaps)
	}
	own := curses.KeyForCode(1000)
	wantEqual(t, "HasKey", r.HasKey(own), false)
	check(t, r.DefineKey("\x1b[200~", own), r.DefineKey("jk", curses.KeyEscape), r.DefineKey("\x1bOB", 0))
	wantEqual(t, "HasKey", r.HasKey(own), true)
	wantDefined("\x1b[200~", own, false)
	wantDefined("\x1bOA", curses.KeyUp, false)
	wantDefined("\x1bO", 0, true)
	wantDefined("\x1bOB", 0, false)
	keys <- "\x1b[200~jkjl\x1bOB\x1b[200~"
	r.wantKeys(own, curses.KeyEscape, 'j', 'l', curses.KeyEscape, 'O', 'B')
	wantEqual(t, "the code", must(r.w.GetCode()), 1000)

	check(t, r.DefineKey("", curses.KeyEscape))
	keys <- "jk"
	r.wantKeys('j', 'k')
}

func TestDefineKeyRefusals(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	wantError(t, r.DefineKey("", 0), curses.ErrInvalid)
	wantError(t, r.DefineKey("a", -1), curses.ErrInvalid, "no key")
	wantError(t, r.DefineKey("a", curses.KeyPaste), curses.ErrInvalid, "report")
	wantError(t, r.DefineKey(strings.Repeat("a", 257), 'a'), curses.ErrTooLarge, "256")
	for n := range 4096 {
		check(t, r.DefineKey(strconv.Itoa(n), 'a'))
	}
	wantError(t, r.DefineKey("more", 'a'), curses.ErrTooLarge, "4096")
	check(t, r.DefineKey("7", 'b'))
}

func TestEnableKey(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	check(t, r.EnableKey(curses.KeyLeft, false))
	wantEqual(t, "HasKey", r.HasKey(curses.KeyLeft), false)
	keys <- "\x1bOD\x1b[1;2D"
	r.wantKeys(curses.KeyEscape, 'O', 'D', curses.KeyLeft)
	check(t, r.EnableKey(curses.KeyLeft, true))
	keys <- "\x1bOD"
	r.wantKeys(curses.KeyLeft)
	wantError(t, r.EnableKey(r.KeyNamed("KEY_REDO"), false), curses.ErrUnsupported, "KEY_REDO")
}

func TestClicks(t *testing.T) {
	const interval = 100 * time.Millisecond
	// In the scripts a dash is a pause within the interval, and a dot is one past it.
	reports := map[rune]string{
		'P': "\x1b[<0;1;1M", 'R': "\x1b[<0;1;1m",
		'p': "\x1b[<0;5;1M", 'r': "\x1b[<0;5;1m", // on another cell
		'O': "\x1b[M !!", 'o': "\x1b[M#!!", // in the old form
		'D': "\x1b[<32;5;1M", 'W': "\x1b[<64;1;1M", 'k': "k",
	}
	for script, want := range map[string]string{
		"P-R":         "click",
		"P.R":         "press release",
		"P-R-P-R":     "double-click",
		"PRPRPRPR":    "triple-click click",
		"PR.PR":       "click click",
		"PRP.R":       "click press release",
		"PRpr":        "click click",
		"PDr":         "press drag release",
		"Pr":          "press release",
		"PRkPR":       "click k click",
		"WW":          "press press",
		"OoOo":        "double-click",
		"P-R-P-R-P-R": "triple-click",
	} {
		synctest.Test(t, func(t *testing.T) {
			r, keys := newKeyboardRig(t, "xterm")
			r.SetClickInterval(interval)
			r.w.Timeout(time.Second)
			go func() {
				for _, step := range script {
					switch step {
					case '-':
						time.Sleep(interval - time.Millisecond)
					case '.':
						time.Sleep(interval + time.Millisecond)
					default:
						keys <- reports[step]
					}
				}
			}()
			var got []string
			for {
				k, err := r.w.GetCh()
				if err != nil {
					break
				}
				name := k.String()
				if k == curses.KeyMouse {
					name = r.LastEvent().Mouse.Action.String()
				}
				got = append(got, name)
			}
			wantEqual(t, script, strings.Join(got, " "), want)
		})
	}
}

func TestMotion(t *testing.T) {
	r, keys := newKeyboardRig(t, "xterm")
	wantModes := func(buttons, motion bool) {
		t.Helper()
		wantEqual(t, "the modes", [2]bool{r.vt.Modes[1006], r.vt.Modes[1003]}, [2]bool{buttons, motion})
	}
	check(t, r.ReportMotion(true))
	wantModes(true, true)
	keys <- "\x1b[<35;3;2M"
	wantEqual(t, "the event", must(r.ReadEvent(t.Context())).Mouse, curses.Mouse{Y: 1, X: 2, Action: curses.MouseMove})
	check(t, r.ReportMotion(false))
	wantModes(true, false)
	check(t, r.ReportMotion(true), r.ReportMouse(false))
	wantModes(false, false)
}

func TestUngetMouse(t *testing.T) {
	r := newRig(t, "xterm", 2, 2)
	m := curses.Mouse{Y: 1, X: 7, Button: curses.ButtonRight, Action: curses.MouseClick}
	check(t, r.UngetMouse(m, curses.ModCtrl))
	r.wantKeys(curses.KeyMouse)
	wantEqual(t, "LastEvent", r.LastEvent(), curses.Event{Key: curses.KeyMouse, Mod: curses.ModCtrl, Mouse: m})
}
