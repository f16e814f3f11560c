//go:build unix

package tty

import "os"

// The requests that read and set a terminal's modes on this system.
const GetTermios, SetTermios = getTermios, setTermios

// Duplicate returns a new descriptor for f, which no child inherits.
func Duplicate(f *os.File) (int, error) {
	fd, err := duplicate(f)
	return int(fd), err
}
