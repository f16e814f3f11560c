package form_test

import (
	"errors"
	"regexp"
	"strings"
	"testing"

	"github.com/purecurses/curses/form"
)

func TestValidators(t *testing.T) {
	const invalid = "invalid"
	colors := []string{"reddish", "red", "Rose", "ÉCRU", "ultramarine"}
	for _, c := range []struct {
		validator form.Validator
		results   map[string]string // the text after validation, or invalid
	}{
		{form.Alpha{Min: 2}, map[string]string{" ab": " ab", "日本": "日本", "e\u0301": invalid, "a1": invalid, "a b": invalid, "": invalid}},
		{form.Alnum{}, map[string]string{"a1": "a1", "a-": invalid}},
		{form.Integer{}, map[string]string{"0": "0", " -07": "-7", "-": invalid, "+1": invalid, "1 2": invalid}},
		{form.Integer{Digits: 3, Min: -5, Max: 20}, map[string]string{"-5": "-005", "20": "020", "21": invalid}},
		{form.Integer{Digits: 11}, map[string]string{"12": "12"}},
		{form.Numeric{Decimals: 2, Max: 1e9}, map[string]string{"+.5": "0.50", "123456789": "123456789", "-1": invalid, ".": invalid, "1e3": invalid, "NaN": invalid}},
		{form.IPv4{}, map[string]string{"1.02.3.255": "1.02.3.255", "1.2.3.256": invalid, "1.2.3": invalid, "1.+2.3.4": invalid}},
		{form.Regexp{Pattern: regexp.MustCompile(`^a+$`)}, map[string]string{"aa": "aa", "ab": invalid}},
		{form.Regexp{}, map[string]string{"a": invalid}},
		{form.Enum{Values: colors}, map[string]string{"r": "reddish", "RED": "red", "é": "ÉCRU", "x": invalid, "u": invalid, "": invalid}},
		{form.Enum{Values: colors, Unique: true}, map[string]string{"re": invalid, "ro": "Rose", "red": "red"}},
		{form.Enum{Values: colors, MatchCase: true}, map[string]string{"R": "Rose", "RED": invalid}},
		{form.AnyOf{form.Integer{}, form.Enum{Values: colors}}, map[string]string{"01": "1", "ro": "Rose", "x": invalid}},
		{form.AnyOf{}, map[string]string{"a": invalid}},
		{form.Func(nil), map[string]string{"a": "a"}},
	} {
		for text, want := range c.results {
			field := filled(t, &form.Field{Cols: 10}, text)
			got := invalid
			if c.validator.Validate(field) == nil {
				got = field.Text()
			} else {
				checkText(t, field, text)
			}
			if got != want {
				t.Errorf("%#v makes %q of %q, want %q", c.validator, got, text, want)
			}
		}
	}
}

func TestChoices(t *testing.T) {
	field := &form.Field{Cols: 3, Validator: form.AnyOf{form.Integer{}, form.Enum{Values: []string{"a", "long", "b"}}}}
	p := post(t, field)
	for _, want := range []string{"b", "a", "b"} {
		p.must(form.ReqPrevChoice)
		checkText(t, field, want)
	}
	check(t, p.play("1", form.ReqNextChoice), form.ErrDenied)
	for _, validator := range []form.Validator{nil, form.Enum{}} {
		field.Validator = validator
		check(t, p.play(form.ReqClrField, form.ReqNextChoice), form.ErrDenied)
	}
}

var errBad = errors.New("is bad")

func rejectAll(string) error { return errBad }

func TestInvalidFieldKeepsCursor(t *testing.T) {
	field := filled(t, &form.Field{Cols: 4, Validator: form.Func(rejectAll)}, "x")
	other := &form.Field{Y: 1, Cols: 4}
	p := post(t, field, other, &form.Field{Cols: 1, NewPage: true})
	p.must(form.ReqValidation, "a")

	for _, err := range []error{p.Do(form.ReqNextField), p.Do(form.ReqNextPage), p.SetCurrent(other), p.SetPage(1)} {
		check(t, err, form.ErrInvalidField)
		check(t, err, errBad)
		if err.Error() != errBad.Error() {
			t.Errorf("the message is %q", err)
		}
	}
	p.expect(0, 1, "a")

	p.must(form.ReqClrField, form.ReqValidation)
	field.CheckBlank = true
	p.must(form.ReqValidation)
	field.CheckUnedited = true
	check(t, p.Do(form.ReqValidation), form.ErrInvalidField)
}

func TestValidateVisitsAllPages(t *testing.T) {
	bad := &form.Field{Cols: 4, NewPage: true, CheckBlank: true, Validator: form.Func(rejectAll)}
	p := post(t, &form.Field{Cols: 4}, bad)
	check(t, p.Validate(), errBad)
	p.expectCurrent(bad)
	bad.Hidden = true
	check(t, p.Validate(), nil)
}

func TestWhatCanBeTyped(t *testing.T) {
	for _, c := range []struct {
		filter           form.Filter
		allowed, refused string
	}{
		{filter: form.IPv4{}, allowed: "09.", refused: "a-:"},
		{filter: form.AnyOf{form.Alpha{}, form.IPv4{}}, allowed: "aé0.", refused: "-:"},
		{filter: form.AnyOf{form.Alpha{}, form.Enum{}}, allowed: "a0-:"},
	} {
		for _, r := range c.allowed + c.refused {
			if want := strings.ContainsRune(c.allowed, r); c.filter.Allows(r) != want {
				t.Errorf("%#v allows %q: %v, want %v", c.filter, r, !want, want)
			}
		}
	}
}

func TestNumericChangesDigitsOnlyByRounding(t *testing.T) {
	for _, c := range []struct {
		typed    string
		decimals int
		want     string
	}{
		{"12345678901234567.89", 2, "12345678901234567.89"},
		{"9007199254740993", 0, "9007199254740993"},
		{"-99999999999999999.996", 2, "-100000000000000000.00"},
		{"0.1", 20, "0.10000000000000000000"},
		{"+007.", 1, "7.0"},
		{"-.5", 2, "-0.50"},
		{"2.5", 0, "2"},
	} {
		field := filled(t, &form.Field{Cols: 30}, c.typed)
		check(t, form.Numeric{Decimals: c.decimals}.Validate(field), nil)
		checkText(t, field, c.want)
	}
}
