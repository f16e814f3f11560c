package cell

import (
	"fmt"
	"testing"
	"unicode"
	"unsafe"

	"github.com/clipperhouse/displaywidth"
	"github.com/clipperhouse/uax29/v2/graphemes"
)

func TestCellIsSmall(t *testing.T) {
	if size := unsafe.Sizeof(Cell{}); size > 16 {
		t.Errorf("a cell takes %d bytes", size)
	}
}

func TestShortcutAgreesWithTheLibraries(t *testing.T) {
	for r := range rune(unicode.MaxRune) {
		text, ok := Standalone(r)
		if !ok {
			continue
		}
		s := string(r)
		if string(text.Append(nil)) != s || text.Width() != displaywidth.String(s) || runeInDoubt(r) {
			t.Errorf("%U is spelled %q, %d wide", r, text.Append(nil), text.Width())
		}
		if graphemes.FromString(s+s).First() != s || graphemes.FromString(s+"a").First() != s || graphemes.FromString("가"+s).First() != "가" {
			t.Errorf("%U combines", r)
		}
	}
}

func TestLongClustersAreForgotten(t *testing.T) {
	v := NewView(1, 4)
	put := func(x int, cluster string) {
		c, _ := Next(cluster)
		v.Put(0, x, c, 0)
	}
	const kept = "👨‍👩‍👧"
	put(0, kept)
	for n := range rune(100_000) {
		put(2, fmt.Sprintf("%c%c\u0301\u0302", 0x4e00+n/100, 0x300+n%100))
	}
	if got := v.Grid.String(v.Row(0)[0].Text); got != kept || len(v.Grid.long) > 1000 {
		t.Errorf("the grid spells %q and holds %d clusters", got, len(v.Grid.long))
	}
}
