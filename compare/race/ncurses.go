package main

/*
#cgo CFLAGS: -O2 -D_XOPEN_SOURCE=700
#cgo LDFLAGS: -lpanelw -lncursesw -ltinfo
#include <curses.h>
#include <locale.h>
#include <panel.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

// These mirror script.go.
enum { MAX_WINDOWS = 9 };
enum {
	PUT_TEXT, PUT_WIDE, PUT_CELL, SET_PALETTE, RECOLOR, ERASE, REFRESH,
	ALLOC_PAIR, NEW_WINDOW, NEW_PAD, NEW_PANEL, SCROLL_OK, BKGD, ATTR_SET, BOX, MOVE, ADD_CH, MV_ADD_CH,
	ADD_STR, MV_ADD_STR, MV_PRINT_NUMBER, MV_PRINT_FIELD, INS_CH, DEL_CH, MOVE_PANEL,
	NOUT_REFRESH, REFRESH_PAD, REFRESH_PANELS,
};
typedef struct { int16_t function, window; int32_t args[6]; } call;
typedef struct { struct { int32_t fg, bg; } pairs[16]; } palette;

// A script is what the calls refer to. It lies in Go's memory, and is lent for one play.
typedef struct {
	const char *pool;
	const int32_t *starts;
	const palette *palettes;
} script;

typedef struct {
	bool direct, evicts, needs_cursor;
	SCREEN *screen;
	FILE *file;
	WINDOW *windows[MAX_WINDOWS];
	PANEL *panels[MAX_WINDOWS];
} state;

static bool begin(state *s, const char *term, int fd) {
	if (!setlocale(LC_ALL, "C.UTF-8")) return false;
	s->file = fdopen(dup(fd), "w");
	if (!s->file) return false;
	s->screen = newterm(term, s->file, s->file);
	if (!s->screen) return false;
	s->windows[0] = stdscr;
	typeahead(-1);
	idlok(stdscr, TRUE);
	leaveok(stdscr, !s->needs_cursor);
	return start_color() == OK && (s->evicts || use_default_colors() == OK);
}

static void end(state *s) {
	for (int i = 0; i < MAX_WINDOWS; i++)
		if (s->panels[i]) del_panel(s->panels[i]);
	endwin();
	delscreen(s->screen);
	fclose(s->file);
}

// keep stores a new window, and lets ncurses scroll the terminal for it.
static int keep(state *s, int n, WINDOW *w) {
	s->windows[n] = w;
	return idlok(w, TRUE);
}

static const char *text(const script *sc, int i) { return sc->pool + sc->starts[i]; }

// put_text uses addchnstr, which is several times as fast as addstr.
static int put_text(const script *sc, const int32_t *a) {
	const char *letters = text(sc, a[2]);
	const int length = sc->starts[a[2] + 1] - sc->starts[a[2]] - 1;
	const chtype attr = COLOR_PAIR(a[3]) | (a[4] ? A_BOLD : 0);
	chtype line[length];
	for (int i = 0; i < length; i++) line[i] = letters[i] | attr;
	return mvaddchnstr(a[0], a[1], line, length);
}

// pair_of cuts the colors to the bits that the terminal has.
static int pair_of(int fg, int bg) { return alloc_pair(fg & (COLORS - 1), bg & (COLORS - 1)); }

static int put_cell(const int32_t *a) {
	int pair = pair_of(a[4], a[5]);
	if (pair == ERR) return ERR;
	cchar_t c;
	setcchar(&c, (wchar_t[]){a[3], 0}, A_NORMAL, 0, &pair);
	return mvadd_wchnstr(a[0], a[1], &c, 1);
}

static int install(const palette *p) {
	int rc = OK;
	for (int i = 0; i < 16 && rc == OK; i++) rc = init_pair(i + 1, p->pairs[i].fg, p->pairs[i].bg);
	return rc;
}

static int show(state *s, WINDOW *w) {
	int rc = wrefresh(w);
	// On xterm-direct, alloc_pair fails rather than evict. Emptying
	// the table after every frame is the fastest way around that.
	if (s->direct) reset_color_pairs();
	return rc;
}

static int perform(state *s, const script *sc, const call *c) {
	WINDOW *w = s->windows[c->window];
	const int32_t *a = c->args;
	switch (c->function) {
	case PUT_TEXT: return put_text(sc, a);
	case PUT_WIDE:
		attrset(COLOR_PAIR(a[3]));
		return mvaddstr(a[0], a[1], text(sc, a[2]));
	case PUT_CELL: return put_cell(a);
	case SET_PALETTE: return install(&sc->palettes[a[0]]);
	case RECOLOR: return install(&sc->palettes[a[0]]) == OK ? refresh() : ERR;
	case ERASE: return werase(w);
	case REFRESH: return show(s, w);

	case ALLOC_PAIR: return pair_of(a[0], a[1]);
	case NEW_WINDOW: return keep(s, c->window, newwin(a[0], a[1], a[2], a[3]));
	case NEW_PAD: return keep(s, c->window, newpad(a[0], a[1]));
	case NEW_PANEL:
		s->panels[c->window] = new_panel(w);
		return s->panels[c->window] ? OK : ERR;
	case SCROLL_OK: return scrollok(w, TRUE);
	case BKGD: return wbkgd(w, ' ' | COLOR_PAIR(a[0]));
	case ATTR_SET: return wattrset(w, COLOR_PAIR(a[0]));
	case BOX: return box(w, 0, 0);
	case MOVE: return wmove(w, a[0], a[1]);
	case ADD_CH: return waddch(w, a[0]);
	case MV_ADD_CH: return mvwaddch(w, a[0], a[1], a[2]);
	case ADD_STR: return waddstr(w, text(sc, a[0]));
	case MV_ADD_STR: return mvwaddstr(w, a[0], a[1], text(sc, a[2]));
	case MV_PRINT_NUMBER: return mvwprintw(w, a[0], a[1], text(sc, a[2]), a[3]);
	case MV_PRINT_FIELD: return mvwprintw(w, a[0], a[1], text(sc, a[2]), a[3], text(sc, a[4]));
	case INS_CH: return winsch(w, a[0]);
	case DEL_CH: return wdelch(w);
	case MOVE_PANEL: return move_panel(s->panels[c->window], a[0], a[1]);
	case NOUT_REFRESH: return wnoutrefresh(w);
	case REFRESH_PAD: return prefresh(w, a[0], 0, a[1], 0, a[2], a[3]);
	case REFRESH_PANELS:
		update_panels();
		return doupdate();
	}
	return ERR;
}

// play returns the number of calls that succeeded before one failed.
static size_t play(state *s, script sc, const call *calls, size_t n) {
	size_t done = 0;
	while (done < n && perform(s, &sc, &calls[done]) != ERR) done++;
	return done;
}
*/
import "C"

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"strconv"
	"strings"
	"syscall"
	"unsafe"
)

var ncurses = contender{name: "ncurses", open: openNcurses, pairs: true, inC: true}

// The two definitions must agree.
var (
	_ [C.sizeof_call]byte    = [unsafe.Sizeof(call{})]byte{}
	_ [C.sizeof_palette]byte = [unsafe.Sizeof(palette{})]byte{}
	_ [C.MAX_WINDOWS]byte    = [maxWindows]byte{}
	_ [C.REFRESH_PANELS]byte = [refreshPanels]byte{}
)

// ncurses evicts only once it holds pairs + 2*colors entries, which takes 33
// million calls on xterm-direct, and only without default colors. This terminal
// makes it evict at 65536 entries; colors are cut to 12 bits to fit.
const (
	evictTerm     = "xterm-evict"
	evictTerminfo = evictTerm + "|xterm with more colors than pairs,\n" +
		"\tcolors#4096, pairs#57344, use=" + term + ",\n"
)

func init() {
	// Keep ncurses from swapping signal handlers around every refresh.
	signal.Ignore(syscall.SIGTSTP)
}

// ncursesPlayer plays scripts on ncurses.
type ncursesPlayer struct {
	*script
	state *C.state
}

func openNcurses(s *script, out *os.File) (player, error) {
	name := term
	switch {
	case s.direct:
		name = "xterm-direct"
	case s.evicts:
		name = evictTerm
		dir, err := os.MkdirTemp("", "race")
		if err != nil {
			return nil, err
		}
		defer os.RemoveAll(dir)
		tic := exec.Command("tic", "-x", "-o", dir, "-")
		tic.Stdin = strings.NewReader(evictTerminfo)
		message, err := tic.CombinedOutput()
		if err != nil {
			return nil, fmt.Errorf("tic: %w: %s", err, message)
		}
		os.Setenv("TERMINFO", dir)
		defer os.Unsetenv("TERMINFO")
	}
	os.Setenv("LINES", strconv.Itoa(s.lines))
	os.Setenv("COLUMNS", strconv.Itoa(s.cols))
	cName := C.CString(name)
	defer C.free(unsafe.Pointer(cName))
	state := &C.state{direct: C.bool(s.direct), evicts: C.bool(s.evicts), needs_cursor: C.bool(s.needsCursor)}
	if !C.begin(state, cName, C.int(out.Fd())) {
		return nil, fmt.Errorf("cannot open %s in color and UTF-8", name)
	}
	return ncursesPlayer{script: s, state: state}, nil
}

func (p ncursesPlayer) play(calls []call) error {
	lent := C.script{
		pool:     (*C.char)(unsafe.Pointer(unsafe.StringData(p.pool))),
		starts:   (*C.int32_t)(unsafe.SliceData(p.starts)),
		palettes: (*C.palette)(unsafe.Pointer(unsafe.SliceData(p.palettes))),
	}
	done := int(C.play(p.state, lent, (*C.call)(unsafe.Pointer(unsafe.SliceData(calls))), C.size_t(len(calls))))
	if done < len(calls) {
		return fmt.Errorf("call %d failed: %+v", done, calls[done])
	}
	return nil
}

func (p ncursesPlayer) close() error {
	C.end(p.state)
	return nil
}
