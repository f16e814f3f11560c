package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/form"
	"github.com/purecurses/curses/menu"
)

const (
	keySave  = curses.KeyF1
	keyReset = curses.KeyF2
	keyQuit  = curses.KeyF8
)

type dialog struct {
	screen     *curses.Screen
	sections   []section
	themeField *form.Field

	menu                   *menu.Menu
	form                   *form.Form
	menuWindow, formWindow *curses.Window

	editing bool // keys go to the form rather than to the menu
	problem error
}

// run shows the dialog. It returns the settings if the user saves them, and else
// nothing.
func run(screen *curses.Screen) (string, error) {
	d, err := newDialog(screen)
	if err != nil {
		return "", err
	}
	for {
		if err := d.draw(); err != nil {
			return "", err
		}
		event, err := screen.ReadEvent(context.Background())
		if err != nil {
			return "", err
		}
		d.problem = nil
		switch event.Key {
		case keyQuit:
			return "", nil
		case keySave:
			d.problem = d.form.Validate()
			if d.problem == nil {
				return summary(d.sections), nil
			}
		case keyReset:
			reset(d.sections)
		case curses.KeyResize, curses.KeyTheme: // drawing again is all that these need
		default:
			d.problem = d.handle(event)
		}
		if errors.Is(d.problem, form.ErrInvalidField) {
			d.editing = true
		}
	}
}

func newDialog(screen *curses.Screen) (*dialog, error) {
	lines, cols := screen.Stdscr().Size()
	if lines < leastLines || cols < leastCols {
		return nil, fmt.Errorf("the terminal must have %d lines and %d columns", leastLines+1, leastCols)
	}
	setUp(screen)
	d := &dialog{screen: screen, sections: newSections()}
	for _, s := range settingsOf(d.sections) {
		if s.name == "Theme" {
			d.themeField = s.field
		}
	}
	reset(d.sections)
	return d, cmp.Or(d.postMenu(), d.postForm())
}

func setUp(screen *curses.Screen) {
	// A terminal may lack any of these, and the program works without.
	_ = screen.StartColor()
	_ = screen.ReportMouse(true)
	_ = screen.ReportPaste(true)
	_ = screen.ReportTheme(true)
	ctx, cancel := context.WithTimeout(context.Background(), 300*time.Millisecond)
	defer cancel()
	_, _, _ = screen.QueryColors(ctx) // afterwards Theme tells whether the terminal is dark or light

	screen.Stdscr().Bkgd(' ', desk)
	labels := screen.SoftLabels()
	labels.AttrSet(band)
	for key, text := range map[curses.Key]string{keySave: "F1 Save", keyReset: "F2 Reset", keyQuit: "F8 Quit"} {
		labels.Set(int(key-curses.KeyF1)+1, text, curses.AlignLeft)
	}
}

func (d *dialog) postMenu() (err error) {
	d.menuWindow, err = d.screen.NewWindow(pageLines, menuCols, 0, 0)
	if err != nil {
		return err
	}
	d.menuWindow.Bkgd(' ', card)
	var items []menu.Item
	for _, section := range d.sections {
		items = append(items, menu.Item{Name: fmt.Sprintf("%-*s", menuCols-1, section.name)})
	}
	d.menu, err = menu.New(items...)
	if err != nil {
		return err
	}
	d.menu.Mark = " "
	d.menu.RowSpacing = 2
	d.menu.Back = card
	return d.menu.Post(d.menuWindow)
}

func (d *dialog) postForm() (err error) {
	d.formWindow, err = d.screen.NewWindow(pageLines, formCols, 0, 0)
	if err != nil {
		return err
	}
	d.formWindow.Bkgd(' ', card)
	d.form, err = newForm(d.sections)
	if err != nil {
		return err
	}
	return d.form.Post(d.formWindow)
}

// handle gives a key to the menu or the form, and the mouse to whichever takes it.
func (d *dialog) handle(e curses.Event) error {
	switch {
	case e.Key == curses.KeyMouse:
		err := d.form.Handle(e)
		if !errors.Is(err, form.ErrUnknown) {
			d.editing = true
			return err
		}
		return d.handleMenu(e)
	case d.editing && e.Key == curses.KeyEscape:
		d.editing = false
		return d.form.Do(form.ReqValidation)
	case d.editing:
		return d.form.Handle(e)
	case e.Key == curses.KeyEnter || e.Key == curses.KeyTab:
		d.editing = true
		return nil
	}
	return d.handleMenu(e)
}

func (d *dialog) handleMenu(e curses.Event) error {
	if err := d.menu.Handle(e); err != nil {
		return err
	}
	d.editing = false
	return d.form.SetPage(d.menu.Current())
}
