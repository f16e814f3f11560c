package main

import (
	"fmt"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
)

// tcellScenes are tview applications, and then workloads that call tcell directly.
var tcellScenes = []scene{
	{"tview-table", tviewTable},
	{"tview-text", tviewText},
	{"tview-panes", tviewPanes},
	{"tview-form", tviewForm},
	{"tcell-dashboard", dashboard},
	{"tcell-scroll", scroll},
	{"tcell-wide", wide},
	{"tcell-keystroke", keystroke},
	{"tcell-mosaic", mosaic},
	{"tcell-plasma", plasma},
}

// A widgetMaker makes the widgets of an application, and a function that changes
// them for the next frame. Each contender gets widgets of its own.
type widgetMaker func() (root tview.Primitive, advance func())

const widgetFrames = 40

// application adds frames in which tview draws the widgets.
func (b *builder) application(widgets widgetMaker) {
	b.widgets = widgets
	b.warm = 2
	for range b.warm + widgetFrames {
		b.call(drawWidgets, stdscr)
		b.endFrame()
	}
}

// words returns enough rows of n random words to scroll by one in each frame.
func (b *builder) words(n int) [][]string {
	rows := make([][]string, b.lines+2*widgetFrames)
	for y := range rows {
		for range n {
			rows[y] = append(rows[y], b.word())
		}
	}
	return rows
}

// pressing returns a function that gives a key to a widget.
func pressing(p tview.Primitive, key tcell.Key, r rune) func() {
	event := tcell.NewEventKey(key, r, tcell.ModNone)
	return func() { p.InputHandler()(event, func(tview.Primitive) {}) }
}

var columnColors = []tcell.Color{tcell.ColorWhite, tcell.ColorYellow, tcell.ColorAqua, tcell.ColorLime}

// tviewTable holds Down at the bottom of a table with a heading and a selected row.
func tviewTable(b *builder) {
	rows := b.words(b.cols / 12)
	b.application(func() (tview.Primitive, func()) {
		table := tview.NewTable().SetFixed(1, 0).SetSelectable(true, false).SetEvaluateAllRows(true)
		for y, row := range rows {
			for x, word := range row {
				table.SetCell(y, x, tview.NewTableCell(word).SetTextColor(columnColors[x%len(columnColors)]))
			}
		}
		table.Select(b.lines, 0).SetBorder(true)
		return table, pressing(table, tcell.KeyDown, 0)
	})
}

// newTextView shows each row as a line, with its first word in color.
func newTextView(rows [][]string) *tview.TextView {
	view := tview.NewTextView().SetDynamicColors(true).SetWrap(false)
	for _, row := range rows {
		fmt.Fprintf(view, "[yellow]%s[-] %s\n", row[0], strings.Join(row[1:], " "))
	}
	view.ScrollToBeginning().SetBorder(true)
	return view
}

func tviewText(b *builder) {
	rows := b.words(b.cols / 9)
	b.application(func() (tview.Primitive, func()) {
		view := newTextView(rows)
		return view, pressing(view, tcell.KeyDown, 0)
	})
}

// tviewPanes scrolls a text view beside one that stands still.
func tviewPanes(b *builder) {
	still := b.words(b.cols / 30)
	moving := b.words(b.cols / 12)
	b.application(func() (tview.Primitive, func()) {
		view := newTextView(moving)
		panes := tview.NewFlex().AddItem(newTextView(still), 0, 1, false).AddItem(view, 0, 3, true)
		return panes, pressing(view, tcell.KeyDown, 0)
	})
}

// tviewForm types a letter in each frame.
func tviewForm(b *builder) {
	b.application(func() (tview.Primitive, func()) {
		form := tview.NewForm()
		form.AddInputField("Name", "", 50, nil, nil).AddCheckbox("Admin", true, nil).AddButton("Save", nil)
		form.SetBorder(true)
		return form, pressing(form, tcell.KeyRune, 'a')
	})
}
