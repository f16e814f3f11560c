package main

import (
	"errors"
	"fmt"
	"strings"

	"github.com/purecurses/curses/form"
)

// A section is an item of the menu, and a page of the form.
type section struct {
	name, about string
	settings    []*setting
}

// A setting is a labeled field.
type setting struct {
	name         string
	initial      string
	note         string // it stands after the field
	field, label *form.Field
}

func newSections() []section {
	themes := form.Enum{Values: []string{"dark", "light", "system"}}
	return []section{
		{name: "Account", about: "who you are", settings: []*setting{
			{name: "Name", initial: "guest", field: &form.Field{Cols: 24, Grow: true, CheckBlank: true, Validator: form.Func(required)}},
			{name: "Password", field: &form.Field{Cols: 24, Grow: true, Secret: true, Mask: '•'}},
		}},
		{name: "Network", about: "where the server listens", settings: []*setting{
			{name: "Address", initial: "192.0.2.1", note: "IPv4", field: &form.Field{Cols: 16, Validator: form.IPv4{}}},
			{name: "Port", initial: "8080", note: "1 to 65535", field: &form.Field{Cols: 6, Validator: form.Integer{Min: 1, Max: 65535}}},
		}},
		{name: "Display", about: "how this dialog looks", settings: []*setting{
			{name: "Theme", initial: "system", note: "← → choose", field: &form.Field{Cols: 8, ReadOnly: true, Validator: themes}},
			{name: "Greeting", field: &form.Field{Lines: 3, Cols: 24, Grow: true}},
		}},
	}
}

func required(text string) error {
	if text == "" {
		return errors.New("must not be empty")
	}
	return nil
}

// newForm puts the settings below one another, with a page for each section.
func newForm(sections []section) (*form.Form, error) {
	const labelCols = 11
	var fields []*form.Field
	for _, section := range sections {
		for i, s := range section.settings {
			s.label = form.Label(2*i, 0, s.name)
			s.label.NewPage = i == 0
			s.field.Y, s.field.X = 2*i, labelCols
			fields = append(fields, s.label, s.field)
			if s.note != "" {
				note := form.Label(2*i, labelCols+s.field.Cols+2, s.note)
				note.Back = faint
				fields = append(fields, note)
			}
		}
	}
	return form.New(fields...)
}

// settingsOf returns the settings of all sections.
func settingsOf(sections []section) []*setting {
	var all []*setting
	for _, section := range sections {
		all = append(all, section.settings...)
	}
	return all
}

// reset gives every setting its initial value.
func reset(sections []section) {
	for _, s := range settingsOf(sections) {
		s.field.SetText(s.initial)
	}
}

// summary returns a line for each setting that is not secret.
func summary(sections []section) string {
	var text strings.Builder
	for _, s := range settingsOf(sections) {
		if !s.field.Secret {
			fmt.Fprintf(&text, "%s = %q\n", s.name, s.field.Text())
		}
	}
	return text.String()
}
