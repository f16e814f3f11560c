// Package tiparm calls the terminfo functions of ncurses, so that its tests can
// hold the library's decoder and evaluator against them.
package tiparm

/*
#cgo LDFLAGS: -ltinfo
#include <curses.h>
#include <stdlib.h>
#include <term.h>

static bool use(const char *name) {
	int status = 0;
	if (cur_term) del_curterm(cur_term);
	use_env(FALSE);
	// It reports a printing terminal as an error, but loads the entry.
	return setupterm(name, 1, &status) == OK || (status == 1 && cur_term);
}

static const char *string_name(int i) { return strnames[i]; }

static const char *string(const char *name) {
	const char *s = tigetstr(name);
	return s == (char *)-1 ? NULL : s;
}

static const char *expand(const char *s, const int *p) {
	return tiparm(s, p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7], p[8]);
}
*/
import "C"

import "unsafe"

// use makes the named entry the current one.
func use(name string) bool {
	text := C.CString(name)
	defer C.free(unsafe.Pointer(text))
	return bool(C.use(text))
}

func stringNames() (names []string) {
	for i := C.int(0); C.string_name(i) != nil; i++ {
		names = append(names, C.GoString(C.string_name(i)))
	}
	return names
}

func lookUp(capability string) *C.char {
	text := C.CString(capability)
	defer C.free(unsafe.Pointer(text))
	return C.string(text)
}

// source returns a capability of the current entry as it is stored.
func source(capability string) string { return C.GoString(lookUp(capability)) }

// expand evaluates a capability of the current entry that takes only numbers.
func expand(capability string, params [9]int) (result string, ok bool) {
	var p [9]C.int
	for i, n := range params {
		p[i] = C.int(n)
	}
	expanded := C.expand(lookUp(capability), &p[0])
	return C.GoString(expanded), expanded != nil
}
