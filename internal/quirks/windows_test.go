package quirks

import "testing"

func TestWindowsTerminalsGetTheirColors(t *testing.T) {
	for _, c := range []struct {
		term, program, standIn string
		rgb                    bool
	}{
		{"", "", "xterm-256color", true},
		{"xterm", "mintty", "xterm-256color", true},
		{"xterm-256color", "mintty", "xterm-256color", true},
		{"xterm", "", "xterm", false},
		{"screen", "mintty", "screen", false},
	} {
		env := map[string]string{"TERM": c.term, "TERM_PROGRAM": c.program}
		getenv := func(key string) string { return env[key] }
		name := NameOnWindows(getenv)
		rgb := Of(name, 0, getenv).Has(RGB)
		if StandIn(name) != c.standIn || rgb != c.rgb {
			t.Errorf("%v gives %s, with the entry %s and RGB %v", env, name, StandIn(name), rgb)
		}
	}
}
