package tiparm

import (
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"strings"
	"testing"

	"github.com/purecurses/curses/internal/terminfo"
)

var (
	padding     = regexp.MustCompile(`\$<[0-9.][^>]*>`)
	takesString = regexp.MustCompile(`%[-:0-9.]*[sl]`)
	// These describe a terminal's answers or characters, and are never evaluated.
	notProgram = regexp.MustCompile(`^(acsc|u[0-9]|k.*)$`)
)

func TestEveryEntry(t *testing.T) {
	list, err := exec.Command("toe", "-a").Output()
	if err != nil {
		t.Fatal(err)
	}
	random, capabilities := rand.New(rand.NewPCG(1, 0)), append(stringNames(), "setrgbf", "setrgbb", "Smulx", "Ss", "Sync")
	seen, expansions := map[string]bool{}, 0
	for line := range strings.Lines(string(list)) {
		name := strings.Fields(line)[0]
		if seen[name] {
			continue
		}
		seen[name] = true
		e, err := terminfo.Find(name, os.Getenv)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		if !use(name) && !e.Flag("gn") { // ncurses refuses a generic type
			t.Errorf("ncurses cannot load %s", name)
		}
		for _, capability := range capabilities {
			if text := source(capability); strings.Contains(text, "%") && !takesString.MatchString(text) && !notProgram.MatchString(capability) {
				expansions += compare(t, name, e, capability, random)
			}
		}
	}
	if t.Logf("compared %d expansions of %d entries", expansions, len(seen)); len(seen) < 1000 {
		t.Error("too few entries: install ncurses-term")
	}
}

func compare(t *testing.T, name string, e *terminfo.Entry, capability string, random *rand.Rand) (count int) {
	program := e.Program(capability)
	for ; count < 40; count++ {
		var params [9]int
		for i := range params {
			params[i] = random.IntN([]int{2, 16, 256, 1001, 1 << 24}[count%5])
		}
		want, ok := expand(capability, params)
		// A C string ends at the first zero byte, which %c makes of 256.
		got, _, _ := strings.Cut(string(program.Append(nil, params[:]...)), "\x00")
		if want = padding.ReplaceAllString(want, ""); !ok || got != want && padding.ReplaceAllString(got, "") != want {
			t.Errorf("%s: %s=%q with %v gives %q, want %q (%v)", name, capability, source(capability), params, got, want, ok)
			break
		}
	}
	return count
}
