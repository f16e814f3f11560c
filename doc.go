// Package curses is curses for Go, without cgo, with color at its core.
package curses
