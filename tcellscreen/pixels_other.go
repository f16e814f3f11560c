//go:build !unix

package tcellscreen

// pixelSize returns 0, 0, because a console does not tell its size in pixels.
func pixelSize(cols, lines int) (width, height int) { return 0, 0 }
