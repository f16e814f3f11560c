package terminfo

import "testing"

// entryWith returns an entry that has only those strings.
func entryWith(capabilities map[string]string) *Entry {
	return &Entry{strings: capabilities}
}

func TestOperatorsAreRunAndPlainPercentSignsKept(t *testing.T) {
	for _, c := range []struct{ from, source, want string }{
		{"d220 op", "\x1b[%?%gD%t2;%;%?%gU%t4;%;m", "\x1b[m"},
		{"ctrm bold", "%?%gH%{0}%=%t\x1b&dH%{1}%PH%;", "\x1b&dH"},
		{"wy350 sgr0", "\x1bG0%{0}%PA%{0}%PC", "\x1bG0"},
		{"icl6404 rmso", "\x1b[%gh%{4}%^%Ph%gh%dZZ", "\x1b[4ZZ"},
		{"tek4205 smcup", "\x1b%%!1\x1b[2J", "\x1b%!1\x1b[2J"},
		{"a condition with no end", "a%?%gA%tb", "a"},
		{"a parameter", "%p1%dm", "0m"},
		{"a constant", "%'a'%c$<5>", "a"},

		{"tek4107 bold", "\x1b%!1\x1b[1m$<2>\x1b%!0", "\x1b%!1\x1b[1m\x1b%!0"},
		{"wy350 oc", "\x1b%?", "\x1b%?"},
		{"tvi955 rmacs", "\x1b%", "\x1b%"},
		{"prism12 prot", "\x1b[32%{", "\x1b[32%{"},
		{"prism12 sc", "\x1b[%y", "\x1b[%y"},
		{"ncrvt100an is2", "\x1b%/0n", "\x1b%/0n"},
		{"a choice of UTF-8", "\x1b%G", "\x1b%G"},
		{"an else alone", "\x1b%e", "\x1b%e"},
	} {
		e := entryWith(map[string]string{"x": c.source})
		if got := e.Text("x"); got != c.want {
			t.Errorf("%s: Text is %q, want %q", c.from, got, c.want)
		}
		before, after := e.Halves("x")
		if before+after != c.want {
			t.Errorf("%s: the halves are %q and %q, want %q in all", c.from, before, after, c.want)
		}
		got := e.Sequence("x").Append(nil)
		if string(got) != c.want {
			t.Errorf("%s: Sequence sends %q, want %q", c.from, got, c.want)
		}
	}
}

func TestOnlySequenceSharesTheStaticVariables(t *testing.T) {
	e := entryWith(map[string]string{"sgr": "%p1%PU", "op": "[%?%gU%t4%;m", "sgr0": "%{0}%PU"})
	op := e.Sequence("op")
	e.Program("sgr").Append(nil, 1)
	e.Text("sgr0")
	if got := e.Text("op"); got != "[m" {
		t.Errorf("Text is %q, want [m", got)
	}
	got := op.Append(nil)
	got = e.Sequence("sgr0").Append(got)
	got = op.Append(got)
	if string(got) != "[4m[m" {
		t.Errorf("op, sgr0 and op send %q, want [4m[m", got)
	}
}
