package form_test

import (
	"errors"
	"fmt"
	"io"
	"log"
	"strings"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/form"
)

// A login dialog. Tab moves between the fields, and Enter accepts them.
func Example() {
	user := &form.Field{Y: 0, X: 10, Cols: 20, Back: curses.AttrUnderline}
	password := &form.Field{Y: 1, X: 10, Cols: 20, Back: curses.AttrUnderline, Mask: '•'}
	login, err := form.New(form.Label(0, 0, "User"), user, form.Label(1, 0, "Password"), password)
	if err != nil {
		log.Fatal(err)
	}
	screen, err := curses.Init()
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	window := screen.Stdscr()
	err = login.Post(window)
	for err == nil {
		var key curses.Key
		key, err = window.GetCh()
		if err != nil || key == curses.KeyEnter {
			break
		}
		if errors.Is(login.Handle(screen.LastEvent()), form.ErrDenied) {
			screen.Beep()
		}
	}
	screen.Close() // What is printed from here on stays on the terminal.
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s has a password of %d bytes\n", user.Text(), len(password.Text()))
}

func ExampleForm_Validate() {
	// This screen shows nothing. For one on the terminal, call curses.Init.
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm"))
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	port := &form.Field{Y: 0, Cols: 6, Validator: form.Integer{Min: 1, Max: 65535}}
	mail := &form.Field{Y: 1, Cols: 30, CheckBlank: true}
	mail.Validator = form.Func(func(text string) error {
		if !strings.Contains(text, "@") {
			return errors.New("needs an @")
		}
		return nil
	})
	f, _ := form.New(port, mail)
	f.Post(screen.Stdscr())

	port.SetText("70000")
	fmt.Println(f.Validate())
	port.SetText("0080")
	fmt.Println(f.Validate(), f.Current() == mail)
	fmt.Println(port.Text())
	// Output:
	// must be from 1 to 65535
	// needs an @ true
	// 80
}

// A program with keys of its own makes requests, as it does of form_driver.
func ExampleForm_Do() {
	// This screen shows nothing. For one on the terminal, call curses.Init.
	screen, err := curses.NewScreen(nil, io.Discard, curses.WithTerm("xterm"))
	if err != nil {
		log.Fatal(err)
	}
	defer screen.Close()

	notes := &form.Field{Lines: 2, Cols: 12, Grow: true}
	f, _ := form.New(notes)
	f.Post(screen.Stdscr())
	for _, r := range "words wrap, and the field grows" {
		f.Type(r)
	}
	f.Do(form.ReqBegField)
	f.Do(form.ReqDelWord)
	fmt.Println(notes.Text())
	// Output:
	// wrap,
	// and the
	// field grows
}
