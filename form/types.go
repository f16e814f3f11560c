package form

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode"

	"github.com/clipperhouse/uax29/v2/graphemes"
)

// Alpha accepts one word of letters, in any script (TYPE_ALPHA).
type Alpha struct {
	// Min is the least number of letters.
	Min int
}

// Validate implements [Validator].
func (v Alpha) Validate(field *Field) error { return checkWord(field, v, v.Min, "letters") }

// Allows implements [Filter].
func (Alpha) Allows(r rune) bool { return unicode.IsLetter(r) || unicode.IsMark(r) }

// Alnum accepts one word of letters and digits, in any script (TYPE_ALNUM).
type Alnum struct {
	// Min is the least number of letters and digits.
	Min int
}

// Validate implements [Validator].
func (v Alnum) Validate(field *Field) error { return checkWord(field, v, v.Min, "letters or digits") }

// Allows implements [Filter].
func (Alnum) Allows(r rune) bool { return Alpha{}.Allows(r) || unicode.IsDigit(r) }

func checkWord(field *Field, filter Filter, least int, kind string) error {
	word := value(field)
	if word == "" || !allowsAll(filter, word) {
		return fmt.Errorf("must be %s", kind)
	}
	count := 0
	chars := graphemes.FromString(word)
	for chars.Next() {
		count++
	}
	if count < least {
		return fmt.Errorf("must be at least %d %s", least, kind)
	}
	return nil
}

// Integer accepts a whole number, and rewrites it (TYPE_INTEGER).
type Integer struct {
	// Digits is the least number of digits, to which the number is filled up with
	// zeros if the field has room.
	Digits int
	// Min and Max are the range, which applies only if Min is less than Max.
	Min, Max int64
}

// Validate implements [Validator].
func (v Integer) Validate(field *Field) error {
	text := value(field)
	n, err := strconv.ParseInt(text, 10, 64)
	if err != nil || !allowsAll(v, text) {
		return errors.New("must be a whole number")
	}
	if v.Min < v.Max && (n < v.Min || n > v.Max) {
		return fmt.Errorf("must be from %d to %d", v.Min, v.Max)
	}
	rewrite(field, fmt.Sprintf("%.*d", min(max(v.Digits, 1), maxSide), n))
	return nil
}

// Allows implements [Filter].
func (Integer) Allows(r rune) bool { return isDigit(r) || r == '-' }

// Numeric accepts a decimal number, and rewrites it (TYPE_NUMERIC). The decimal
// point is a period in every locale. Only rounding to Decimals changes a digit, however
// long the number is.
type Numeric struct {
	// Decimals is the number of digits after the point, to which the number is
	// rounded or filled up if the field has room.
	Decimals int
	// Min and Max are the range, which applies only if Min is less than Max.
	Min, Max float64
}

// Validate implements [Validator].
func (v Numeric) Validate(field *Field) error {
	text := value(field)
	n, err := strconv.ParseFloat(text, 64)
	if err != nil || !allowsAll(v, text) {
		return errors.New("must be a number")
	}
	if v.Min < v.Max && (n < v.Min || n > v.Max) {
		return fmt.Errorf("must be from %v to %v", v.Min, v.Max)
	}
	rewrite(field, withDecimals(text, n, min(max(v.Decimals, 0), maxSide)))
	return nil
}

// withDecimals rounds a decimal number or fills it up with zeros. The float64 that is
// nearest to it is n, which is exact to 15 digits only.
func withDecimals(number string, n float64, decimals int) string {
	const exactDigits = 15
	unsigned := strings.TrimLeft(number, "+-")
	whole, fraction, _ := strings.Cut(unsigned, ".")
	isRounded := len(fraction) > decimals
	if isRounded && len(whole)+len(fraction) <= exactDigits {
		return strconv.FormatFloat(n, 'f', decimals, 64) // so that a half goes the way it does in C
	}
	exact, _ := new(big.Rat).SetString(unsigned)
	if exact == nil { // It has more than a million decimals.
		return number
	}
	if math.Signbit(n) {
		return "-" + exact.FloatString(decimals)
	}
	return exact.FloatString(decimals)
}

// Allows implements [Filter].
func (Numeric) Allows(r rune) bool { return isDigit(r) || strings.ContainsRune("+-.", r) }

// IPv4 accepts four numbers from 0 to 255 with periods between them (TYPE_IPV4).
// As in C they may have leading zeros, which [net/netip.ParseAddr] refuses.
type IPv4 struct{}

// Validate implements [Validator].
func (IPv4) Validate(field *Field) error {
	parts := strings.Split(strings.TrimRight(field.Buffer(), " "), ".")
	valid := len(parts) == 4
	for _, part := range parts {
		if _, err := strconv.ParseUint(part, 10, 8); err != nil {
			valid = false
		}
	}
	if !valid {
		return errors.New("must be an address such as 192.0.2.1")
	}
	return nil
}

// Allows implements [Filter].
func (IPv4) Allows(r rune) bool { return isDigit(r) || r == '.' }

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
