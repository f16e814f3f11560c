//go:build !unix

package terminfo

// openAtOnce is no flag here, where a folder holds no FIFOs.
const openAtOnce = 0
