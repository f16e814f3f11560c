//go:build unix && !aix

package tty

// The requests that read and set a terminal's modes on this system.
const GetTermios, SetTermios = getTermios, setTermios
