package quirks

import (
	"strings"
	"testing"
)

func traitsOf(name string, variables ...string) Traits { return Of(name, 0, environment(variables...)) }

func environment(variables ...string) func(string) string {
	return func(key string) string {
		for _, variable := range variables {
			if value, ok := strings.CutPrefix(variable, key+"="); ok {
				return value
			}
		}
		return ""
	}
}

func TestCanceled(t *testing.T) {
	for _, c := range []struct{ name, variable, want string }{
		{name: "xterm-256color"},
		{name: "xterm-256color", variable: "STY=1.pts-0.host", want: "bce sitm ritm"},
		{name: "screen-256color-bce", variable: "STY=1.pts-0.host"},
		{name: "mlterm", want: "ech"},
		{name: "xterm", variable: "MLTERM=3.9.3", want: "ech"},
		{name: "tmux-256color", variable: "MLTERM=3.9.3"},
	} {
		if got := strings.Join(Canceled(c.name, environment(c.variable)), " "); got != c.want {
			t.Errorf("%s with %q loses %q, want %q", c.name, c.variable, got, c.want)
		}
	}
}

func TestBorrowedNamesProveNothing(t *testing.T) {
	inherited := []string{"XTERM_VERSION=XTerm(379)", "TERM_PROGRAM=ghostty", "KITTY_WINDOW_ID=1"}
	for _, name := range []string{"xterm", "xterm-256color", "xterm-direct", "ansi", "vt220", "screen.xterm-256color", "kittyish"} {
		if given := traitsOf(name, inherited...) & needProof; given != 0 {
			t.Errorf("%s is trusted with %b", name, given)
		}
	}
}

func TestTraitsByNameAndVariable(t *testing.T) {
	for _, c := range []struct {
		name, variable string
		has, lacks     Traits
	}{
		{name: "xterm-kitty", has: Repeat | RGB | Sync | KittyKeys, lacks: Margins | FixedPalette},
		{name: "xterm-kitty", variable: "STY=1.pts-0.host", has: DropsRGB, lacks: Repeat | Links},
		{name: "foot-extra", has: Repeat | RGB},
		{name: "xterm-256color", variable: "TERM_PROGRAM=iTerm.app", has: Sync, lacks: RGB},
		{name: "xterm-256color", variable: "KONSOLE_VERSION=221203", has: FixedPalette},
		{name: "xterm-256color", variable: "COLORTERM=truecolor", lacks: FixedPalette},
		{name: "rxvt-unicode-256color", has: FixedPalette, lacks: Links},
		{name: "tmux-256color", variable: "WT_SESSION=1", lacks: Sync | FixedPalette},
		{name: "screen-256color", has: DropsRGB},
		{name: "screen-256color", variable: "TMUX=/socket,1,0", has: Links, lacks: DropsRGB},
		{name: "xterm-kitty", variable: "ZELLIJ=0", has: FixedPalette | BadColorErase, lacks: Repeat},
		{name: "tmux-256color", variable: "ZELLIJ=0", has: BadColorErase},
		{name: "xterm-256color", variable: "NVIM=/run/nvim.0", has: FixedPalette, lacks: WideEmoji},
		{name: "xterm-256color", variable: "VIM_TERMINAL=900", has: FixedPalette | WideEmoji},
		{name: "eterm-color", has: DropsRGB | NoQueries | WideMarks},
		{name: "xterm-256color", variable: "INSIDE_EMACS=vterm", has: Links, lacks: DropsRGB | NoQueries},
		{name: "linux", variable: "TERM_PROGRAM=WezTerm", has: NoQueries, lacks: Emulator},
	} {
		if got := traitsOf(c.name, c.variable); !got.Has(c.has) || got&c.lacks != 0 {
			t.Errorf("%s with %q has %b, want %b and none of %b", c.name, c.variable, got, c.has, c.lacks)
		}
	}
}

func TestStandIn(t *testing.T) {
	for name, want := range map[string]string{
		"xterm-ghostty": "xterm-256color", "st": "xterm", "new-256color": "xterm-256color", "screen.linux": "screen",
		"tmux-direct": "tmux-256color", "vt420": "vt220", "stranger": "",
	} {
		if got := StandIn(name); got != want {
			t.Errorf("StandIn(%q) = %q, want %q", name, got, want)
		}
	}
}

func TestCharsetOf(t *testing.T) {
	for locale, want := range map[string]Charset{
		"": UTF8, "en_US": UTF8, "C.utf8": UTF8, "de_DE.UTF-8@euro": UTF8, "UTF-8": UTF8,
		"de_DE.ISO-8859-1": Latin1, "en_US.ISO8859-1": Latin1, "fr_FR.iso885915": Latin9, "de_DE@euro": Latin9,
		"C": ASCII, "POSIX": ASCII, "ru_RU.KOI8-R": ASCII, "pl_PL.ISO-8859-2": ASCII, "el_GR@euro": ASCII,
	} {
		if got := CharsetOf(locale); got != want {
			t.Errorf("CharsetOf(%q) = %d, want %d", locale, got, want)
		}
	}
}

func TestCharactersOfOneByte(t *testing.T) {
	for _, c := range []struct {
		charset Charset
		r       rune
		want    byte // 0 if it has none
	}{
		{Latin1, 'ä', 0xe4}, {Latin1, '¤', 0xa4}, {Latin1, '€', 0}, {Latin1, 'Ť', 0}, {Latin1, 0x9b, 0},
		{Latin9, '€', 0xa4}, {Latin9, '¤', 0}, {ASCII, 'ä', 0}, {ASCII, 'a', 'a'},
	} {
		got, ok := c.charset.Encode(c.r)
		if ok != (c.want != 0) || ok && got != c.want {
			t.Errorf("charset %d encodes %q as %#x, %v", c.charset, c.r, got, ok)
		}
	}
}

func TestAnswersThatNameATerminalWithRGB(t *testing.T) {
	for _, c := range []struct {
		replies Replies
		want    bool
	}{
		{Replies{}, false},
		{Replies{Version: "Zellij(4301)"}, true},
		{Replies{Version: "kitty(0.26.5)"}, true},
		{Replies{Version: "XTerm(379)", Identity: Identity{Release: 379}}, false},
		{Replies{Identity: Identity{Release: 276}}, true},
		{Replies{Identity: Identity{Model: 41, Release: 276}}, false},
		{Replies{Identity: Identity{Model: 65, Release: 5400}}, true},
		{Replies{Identity: Identity{Model: 65, Release: 5399}}, false},
	} {
		if got := Proved(c.replies).Has(RGB); got != c.want {
			t.Errorf("%+v proves RGB: %v, want %v", c.replies, got, c.want)
		}
	}
}
