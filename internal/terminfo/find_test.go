package terminfo

import (
	"bytes"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"
)

// database returns a folder that has one file.
func database(t *testing.T, path string, content []byte) string {
	folder := t.TempDir()
	path = filepath.Join(folder, path)
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, content, 0o666)); err != nil {
		t.Fatal(err)
	}
	return folder
}

func wantFound(t *testing.T, name string, places []string, want string) *Entry {
	t.Helper()
	e, err := find(name, places)
	if err != nil || e.Name() != want {
		t.Fatalf("%s: got %v, error %v; want %s", name, e, err, want)
	}
	return e
}

func TestFindTakesTheFirstSoundMatch(t *testing.T) {
	corrupt := database(t, "m/mine", []byte("junk"))
	byLetter := database(t, "m/mine", Builtin("vt100"))
	byHex := database(t, "6d/mine", Builtin("linux"))
	wantFound(t, "mine", []string{"missing", corrupt, byLetter, byHex}, "vt100")
	wantFound(t, "mine", []string{byHex, byLetter}, "linux")
	wantFound(t, "xterm", []string{database(t, "x/xterm", Builtin("vt100"))}, "vt100")
}

func TestPlacesInOrder(t *testing.T) {
	env := map[string]string{"TERMINFO": "a", "HOME": "b", "TERMINFO_DIRS": strings.Join([]string{"c", "", "d"}, string(filepath.ListSeparator))}
	want := slices.Concat([]string{"a", filepath.Join("b", ".terminfo"), "c"}, systemFolders(), []string{"d"})
	got := userPlaces(func(key string) string { return env[key] })
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestEntryInTheVariable(t *testing.T) {
	compiled := Builtin("vt100")
	for _, value := range []string{
		"hex:" + hex.EncodeToString(compiled),
		"b64:" + base64.StdEncoding.EncodeToString(compiled), "b64:" + base64.RawURLEncoding.EncodeToString(compiled),
	} {
		wantFound(t, "vt100-am", []string{value}, "vt100")
		wantFound(t, "linux", []string{value}, "linux")
	}
}

func TestRelativesStandIn(t *testing.T) {
	for name, want := range map[string]string{
		"xterm-ghostty": "xterm-256color", "xterm-kitty": "xterm-256color", "wezterm": "xterm-256color", "foot": "xterm-256color",
		"new-256color": "xterm-256color", "screen.new": "screen", "screen.new-256color": "screen-256color", "vt420": "vt220",
	} {
		e := wantFound(t, name, nil, want)
		if e.Has("rep") || e.Flag("bce") {
			t.Errorf("%s is assumed to have rep or bce", name)
		}
	}
	e := wantFound(t, "xterm-256color", nil, "xterm-256color")
	if !e.Has("rep") || !e.Flag("bce") {
		t.Error("the built-in xterm-256color lacks rep or bce")
	}
}

func TestConsolesOfTheBSDsNeedNoDatabase(t *testing.T) {
	for name, want := range map[string]string{
		"wsvt25": "wsvt25", "wsvt25m": "wsvt25", "pccon": "pccon", "pccon0": "pccon0", "cons25": "cons25", "cons50": "cons25",
	} {
		e := wantFound(t, name, nil, want)
		if !e.ANSIColor() || e.Number("colors") != 8 {
			t.Errorf("%s has %d colors", name, e.Number("colors"))
		}
	}
}

func TestOnlyWindowsHasNoSystemFolders(t *testing.T) {
	folders := systemFolders()
	if (len(folders) == 0) != (runtime.GOOS == "windows") {
		t.Errorf("the system's folders are %q", folders)
	}
}

func TestOldEntriesOfMacOSGetTodaysStyles(t *testing.T) {
	const dim, italic, strike = "\x1b[2m", "\x1b[3m\x1b[23m", "\x1b[9m\x1b[29m"
	for _, c := range []struct{ what, file, path, want string }{
		{"up to macOS 13", "xterm-256color-61", "share/78/xterm-256color", dim + italic + strike},
		{"later", "xterm-256color-79", "share/78/xterm-256color", dim + italic + strike},
		{"in tmux", "tmux-256color-79", "share/74/tmux-256color", dim + italic + strike},
		{"in GNU screen, which has only dim", "screen-256color-61", "share/73/screen-256color", dim},
		{"in the user's folder", "xterm-256color-61", ".terminfo/78/xterm-256color", ""},
		{"under a name of the user's", "xterm-256color-61", "share/78/xterm-mine", ""},
		{"with the user's choices", "no-italic", "share/78/xterm-256color", "\x1b[90m" + strike},
		{"on another system", "xterm-256color-61", "share/x/xterm-256color", ""},
	} {
		root := database(t, c.path, recorded(t, "macos/"+c.file))
		parts := strings.Split(c.path, "/")
		e, err := find(parts[2], []string{filepath.Join(root, parts[0])})
		if err != nil {
			t.Fatal(err)
		}
		got := e.Raw("dim") + e.Raw("sitm") + e.Raw("ritm") + e.Raw("smxx") + e.Raw("rmxx")
		if got != c.want {
			t.Errorf("%s: the styles are %q, want %q", c.what, got, c.want)
		}
	}
}

func TestBadNamesAreRefused(t *testing.T) {
	folder := database(t, "x/xterm", Builtin("xterm"))
	for _, name := range []string{"", "../x/xterm", "x/xterm", `x\xterm`, "..", "xterm-..", "xterm-\x00", "xterm-\x1b", "nonesuch", strings.Repeat("xterm-", 50)} {
		if _, err := find(name, []string{folder}); err == nil {
			t.Errorf("%q was found", name)
		}
	}
}

func TestBadFilesAreRefused(t *testing.T) {
	sound := Builtin("vt100")
	for what, content := range map[string][]byte{
		"empty": nil, "cut short": sound[:len(sound)/2], "huge": append(sound, make([]byte, maxFileSize)...),
		"with a huge expansion": bytes.Replace(sound, []byte("%i%p1%d"), []byte("%99999d"), 1),
	} {
		if _, err := find("mine", []string{database(t, "m/mine", content)}); !errors.Is(err, ErrCorrupt) {
			t.Errorf("a file that is %s: %v", what, err)
		}
	}
}
