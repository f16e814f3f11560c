package terminfo

import (
	"cmp"
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
)

const (
	maxNameLength = 128
	userFolder    = ".terminfo" // in the home folder
)

// systemFolders lists where Linux distributions, Homebrew, MacPorts, Nix, the
// BSDs and Termux keep their databases.
func systemFolders() []string {
	if runtime.GOOS == "windows" {
		return nil // These would lie on the current drive, where any user may create them.
	}
	return []string{
		"/etc/terminfo", "/lib/terminfo", "/usr/share/terminfo", "/usr/lib/terminfo",
		"/opt/homebrew/opt/ncurses/share/terminfo", "/usr/local/opt/ncurses/share/terminfo",
		"/home/linuxbrew/.linuxbrew/share/terminfo", "/opt/local/share/terminfo",
		"/run/current-system/sw/share/terminfo", "/nix/var/nix/profiles/default/share/terminfo",
		"/usr/local/share/terminfo", "/usr/local/share/site-terminfo", "/usr/pkg/share/terminfo",
		"/usr/share/misc/terminfo", "/usr/share/lib/terminfo",
		"/data/data/com.termux/files/usr/share/terminfo",
	}
}

// Find returns the entry for a terminal: from the places that the environment
// names, the system's database, the built-in entries, or a stand-in.
// The name may come from a stranger.
func Find(name string, getenv func(string) string) (*Entry, error) {
	return find(name, append(userPlaces(getenv), systemFolders()...))
}

// find skips a match that is corrupt, and reports it only if there is no other.
func find(name string, places []string) (*Entry, error) {
	if err := checkName(name); err != nil {
		return nil, err
	}
	var skipped error
	for _, place := range places {
		e, err := lookIn(place, name)
		if e != nil {
			return e, nil
		}
		skipped = cmp.Or(skipped, err)
	}
	if e := builtinOrStandIn(name); e != nil {
		return e, nil
	}
	return nil, cmp.Or(skipped, errors.New("no terminfo entry found"))
}

func checkName(name string) error {
	switch {
	case name == "":
		return errors.New("no terminal name is set")
	case len(name) > maxNameLength:
		return fmt.Errorf("the name is longer than %d bytes", maxNameLength)
	case looksLikePath(name) || strings.ContainsFunc(name, isNotGraphic):
		return errors.New("a terminal name is one printable word, and no path")
	}
	return nil
}

func looksLikePath(name string) bool {
	return name[0] == '.' || strings.Contains(name, "..") || strings.ContainsAny(name, `/\:`)
}

func isNotGraphic(r rune) bool { return r <= ' ' || r > '~' }

// userPlaces returns the places that the environment names. A place is a folder,
// or a whole entry in hex or base 64.
func userPlaces(getenv func(string) string) []string {
	var places []string
	if place := getenv("TERMINFO"); place != "" {
		places = append(places, place)
	}
	if home := getenv("HOME"); home != "" {
		places = append(places, filepath.Join(home, userFolder))
	}
	for _, folder := range filepath.SplitList(getenv("TERMINFO_DIRS")) {
		if folder == "" {
			places = append(places, systemFolders()...)
		} else {
			places = append(places, folder)
		}
	}
	if places != nil && isSetID() {
		return nil // such a program must not read files that its caller picks
	}
	return places
}

// isSetID reports whether the program has another user's or group's rights.
func isSetID() bool {
	return os.Geteuid() != os.Getuid() || os.Getegid() != os.Getgid()
}

// lookIn returns nil and no error if the place has nothing by that name.
func lookIn(place, name string) (*Entry, error) {
	if strings.HasPrefix(place, "hex:") || strings.HasPrefix(place, "b64:") {
		return decodeInline(place, name)
	}
	e, skipped := lookAt(filepath.Join(place, name[:1], name))
	if e != nil {
		return e, nil
	}
	// Databases on case-blind file systems, as on macOS, name their folders in hex.
	e, err := lookAt(filepath.Join(place, hex.EncodeToString([]byte{name[0]}), name))
	if e == nil {
		return nil, cmp.Or(skipped, err)
	}
	if filepath.Base(place) != userFolder {
		e.addNewerStyles(name)
	}
	return e, nil
}

// lookAt is decodeFile with the path in its error.
func lookAt(path string) (*Entry, error) {
	e, err := decodeFile(path)
	if err != nil {
		return nil, fmt.Errorf("%q: %w", path, err)
	}
	return e, nil
}

// decodeInline reads the forms that infocmp -Q prints.
func decodeInline(value, name string) (*Entry, error) {
	kind, text, _ := strings.Cut(value, ":")
	var (
		compiled []byte
		err      error
	)
	if kind == "hex" {
		compiled, err = hex.DecodeString(text)
	} else {
		text = strings.NewReplacer("+", "-", "/", "_", "=", "").Replace(text)
		compiled, err = base64.RawURLEncoding.DecodeString(text)
	}
	if err != nil {
		return nil, fmt.Errorf("TERMINFO: %w: %w", ErrCorrupt, err)
	}
	e, err := Decode(compiled)
	if err != nil {
		return nil, fmt.Errorf("TERMINFO: %w", err)
	}
	if !slices.Contains(e.names, name) {
		return nil, nil
	}
	return e, nil
}

// decodeFile returns nil and no error if there is no such file.
func decodeFile(path string) (*Entry, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, nil
	}
	if !info.Mode().IsRegular() {
		return nil, fmt.Errorf("%w: not a regular file", ErrCorrupt)
	}
	// openAtOnce covers a FIFO that takes the file's place after the check.
	f, err := os.OpenFile(path, os.O_RDONLY|openAtOnce, 0)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	compiled := make([]byte, min(info.Size(), maxFileSize+1))
	_, err = io.ReadFull(f, compiled)
	if err != nil {
		return nil, fmt.Errorf("%w: %w", ErrCorrupt, err)
	}
	return Decode(compiled)
}
