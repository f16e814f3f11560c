//go:build unix

package terminfo

import (
	"errors"
	"path/filepath"
	"testing"

	"golang.org/x/sys/unix"
)

func TestFIFOIsRefused(t *testing.T) {
	folder := database(t, "m/other", nil)
	if err := unix.Mkfifo(filepath.Join(folder, "m", "mine"), 0o666); err != nil {
		t.Fatal(err)
	}
	if _, err := find("mine", []string{folder}); !errors.Is(err, ErrCorrupt) {
		t.Errorf("got %v", err)
	}
}
