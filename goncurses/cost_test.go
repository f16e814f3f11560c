package goncurses_test

import (
	"fmt"
	"testing"

	gc "github.com/purecurses/curses/goncurses"
)

func BenchmarkSetValueAmongItems(b *testing.B) {
	for _, count := range []int{200, 20_000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			start(b, 24, 80)
			names := make([]string, count)
			for i := range names {
				names[i] = fmt.Sprint("file", i)
			}
			menu, items := newMenu(b, names...)
			check(b, menu.Option(gc.O_ONEVALUE, false))
			check(b, menu.Post())
			for i := 0; b.Loop(); i++ {
				item := items[i%count]
				check(b, item.SetValue(!item.Value()))
			}
		})
	}
}

func BenchmarkSetBackgroundAmongFields(b *testing.B) {
	for _, count := range []int{20, 2000} {
		b.Run(fmt.Sprint(count), func(b *testing.B) {
			start(b, count, 20)
			fields := make([]*gc.Field, count)
			for i := range fields {
				field, err := gc.NewField(1, 20, int32(i), 0, 0, 0)
				check(b, err)
				fields[i] = field
			}
			form, err := gc.NewForm(fields)
			check(b, err)
			check(b, form.Post())
			for i := 0; b.Loop(); i++ {
				check(b, fields[i%count].SetBackground(gc.A_BOLD))
			}
		})
	}
}
