// Package goncurses is the API of github.com/rthornton128/goncurses without cgo. A
// program changes its import path and nothing else:
//
//	import gc "github.com/purecurses/curses/goncurses"
//
// It then shows the same screens for the same keys, apart from the differences that
// docs/goncurses.md in the repository lists.
//
// This package is a thin layer on package curses and its panel, menu and form packages. New
// programs should use those. One that moves over step by step reaches them through
// [CursesScreen] and [Window.Curses].
//
// As in C there is a current screen, which [Init] or [NewTerm] opens. It starts in
// cbreak mode with echo on, and its windows start with the keypad off. Text is UTF-8.
//
// A resize of the terminal does nothing by itself, as in the original. See [ResizeTerm]
// for how a program follows it.
//
// Every call is safe from several goroutines. None panics: before Init, after a
// Delete or Free, and on a nil or zero value, a call does nothing or returns an
// error. For the one exception, see [Pad].
//
// Errors have the texts of the original, which programs show and compare, and wrap
// an error of package curses that tells the cause.
package goncurses
