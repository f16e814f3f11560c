package form_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/purecurses/curses/form"
)

func BenchmarkKeyAmongPages(b *testing.B) {
	for _, pages := range []int{2, 200} {
		b.Run(fmt.Sprint(pages), func(b *testing.B) {
			fields := make([]*form.Field, 6*pages)
			for i := range fields {
				fields[i] = &form.Field{Y: i % 6, Cols: 20, NewPage: i%6 == 0}
			}
			p := post(b, fields...)
			for b.Loop() {
				p.must("a", form.ReqDelPrev)
			}
		})
	}
}

func BenchmarkPasteBeforeAsMuchText(b *testing.B) {
	for _, lines := range []int{1, 5} {
		for _, words := range []int{30, 3000} {
			b.Run(fmt.Sprintf("%d lines/%d words", lines, words), func(b *testing.B) {
				text := paste(strings.Repeat("word ", words))
				p := post(b, &form.Field{Lines: lines, Cols: 20, Grow: true})
				for b.Loop() {
					p.must(form.ReqClrField, text, form.ReqBegField, text)
				}
			})
		}
	}
}
