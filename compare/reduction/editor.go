package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/scheme"
)

const sidebarCols = 12

// schemes are those of the picture in the manual.
var schemes = map[string]scheme.Scheme{
	"dark":  newScheme(0x22252e, 0xcdd3e0, 0xee7580, 0xe6c07b, 0x95c87a, 0x6aaef0),
	"light": newScheme(0xfaf7f0, 0x3a3d46, 0xd03a45, 0xa87400, 0x3f9142, 0x2f6fdb),
}

func newScheme(page, text, red, yellow, green, blue chroma.RGB) scheme.Scheme {
	return scheme.Scheme{
		scheme.Text:      {FG: text, BG: page},
		scheme.Comment:   {FG: chroma.Blend(page, text, 0.5), BG: page},
		scheme.Red:       {FG: red, BG: page},
		scheme.Yellow:    {FG: yellow, BG: page},
		scheme.Green:     {FG: green, BG: page},
		scheme.Blue:      {FG: blue, BG: page},
		scheme.Selection: {FG: text, BG: chroma.Blend(page, text, 0.18)},
		scheme.Added:     {FG: text, BG: chroma.Blend(page, green, 0.28)},
		scheme.Removed:   {FG: text, BG: chroma.Blend(page, red, 0.28)},
		scheme.Status:    {FG: page, BG: blue},
		scheme.Sidebar:   {FG: text, BG: chroma.Blend(page, text, 0.07)},
	}
}

// A sourceLine has a background, and words whose colors follow from a mark in front.
type sourceLine struct {
	role scheme.Role
	text string
}

var source = []sourceLine{
	{scheme.Text, ` |c// Greet says hello.`},
	{scheme.Text, ` |bfunc |yGreet|t(name |bstring|t) {`},
	{scheme.Removed, `-    |bif |tname == |g"" |t{`},
	{scheme.Added, `+    |bif |ylen|t(name) == |r0 |t{`},
	{scheme.Text, `         name = |g"world"`},
	{scheme.Text, `     }`},
	{scheme.Selection, `     fmt.|yPrintln|t(|g"hello"|t, name)`},
	{scheme.Text, ` }`},
}

var marks = map[byte]scheme.Role{
	't': scheme.Text, 'c': scheme.Comment, 'r': scheme.Red, 'y': scheme.Yellow, 'g': scheme.Green, 'b': scheme.Blue,
}

// showEditor draws at the depth that the environment gives, and waits for a key.
func showEditor(name string, dialog bool) error {
	s, ok := schemes[name]
	if !ok {
		return fmt.Errorf("%q is no scheme: write dark or light", name)
	}
	screen, err := curses.Init()
	if err != nil {
		return err
	}
	defer screen.Close()
	lines, _ := screen.Size()
	sidebar, err := screen.NewWindow(lines-1, sidebarCols, 0, 0)
	err = errors.Join(err, screen.StartColor())
	if err != nil {
		return err
	}
	screen.CursSet(curses.CursorHidden)

	page := screen.Stdscr()
	drawPage(page, &s, screen.Depth())
	drawSidebar(sidebar, &s)
	if dialog {
		page.Tint(curses.RGB(0, 0, 0), 0.35)
		sidebar.Tint(curses.RGB(0, 0, 0), 0.35)
	}
	page.NoutRefresh()
	sidebar.NoutRefresh()
	if dialog {
		err = drawDialog(screen, &s)
	}
	err = errors.Join(err, screen.Update())
	if err != nil {
		return err
	}
	_, err = sidebar.GetCh()
	return err
}

func drawPage(page *curses.Window, s *scheme.Scheme, depth curses.Depth) {
	lines, _ := page.Size()
	page.Bkgd(' ', s[scheme.Text].Attr())
	for y, line := range source {
		page.MvChgat(y+1, sidebarCols, -1, s[line.role].Attr())
		for word := range strings.SplitSeq("t"+line.text, "|") {
			page.AttrSet(scheme.Look{FG: s[marks[word[0]]].FG, BG: s[line.role].BG}.Attr())
			page.AddStr(word[1:])
		}
	}

	const steps = 10
	page.Move(len(source)+2, sidebarCols+1)
	for step := range steps {
		heat := chroma.Blend(s[scheme.Blue].FG, s[scheme.Red].FG, float64(step)/(steps-1))
		page.AttrSet(scheme.Look{FG: s[scheme.Text].BG, BG: heat}.Attr())
		page.Printf(" %d ", step)
	}

	page.AttrSet(s[scheme.Status].Attr())
	page.MvChgat(lines-1, 0, -1, s[scheme.Status].Attr())
	page.Printf(" %v", depth)
}

func drawSidebar(sidebar *curses.Window, s *scheme.Scheme) {
	sidebar.Bkgd(' ', s[scheme.Sidebar].Attr())
	sidebar.AddStr("\n go.mod\n greet.go\n main.go")
	sidebar.MvChgat(2, 0, -1, s[scheme.Selection].Attr())
}

func drawDialog(screen *curses.Screen, s *scheme.Scheme) error {
	dialog, err := screen.NewWindow(5, 22, 4, 20)
	if err != nil {
		return err
	}
	dialog.Bkgd(' ', s[scheme.Text].Attr())
	dialog.Box(0, 0)
	dialog.MvAddStr(2, 3, "Save the changes?")
	dialog.NoutRefresh()
	return nil
}
