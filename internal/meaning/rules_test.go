package meaning_test

import (
	"math/rand/v2"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/chroma"
	"github.com/purecurses/curses/internal/meaning"
	"github.com/purecurses/curses/internal/render"
	"github.com/purecurses/curses/internal/scheme"
)

// xterm is a terminal with xterm's default palette.
type xterm struct{ light bool }

func (xterm) SlotValue(slot int) chroma.RGB { return chroma.Xterm(uint8(slot)) }

func (x xterm) DefaultValues() (fg, bg chroma.RGB) {
	if x.light {
		return 0x000000, 0xffffff
	}
	return 0xe5e5e5, 0x000000
}

const own = render.Default

func rgb(value chroma.RGB) render.Color { return render.RGB | render.Color(value) }

func on(fg, bg render.Color) meaning.Colors { return meaning.Colors{FG: fg, BG: bg} }

func reversed(fg, bg render.Color) meaning.Colors {
	return meaning.Colors{FG: fg, BG: bg, Reversed: true}
}

func bold(fg, bg render.Color) meaning.Colors { return meaning.Colors{FG: fg, BG: bg, Bold: true} }

func reducerOf(size int) *chroma.Reducer {
	if size == 0 {
		return nil
	}
	palette := make([]chroma.RGB, size)
	for slot := range palette {
		palette[slot] = chroma.Xterm(uint8(slot))
	}
	return chroma.NewReducer(palette)
}

// A setting is a terminal with a page and a surface on it.
type setting struct {
	terminal xterm
	page     meaning.Colors
	surface  render.Color
}

var (
	darkPage      = setting{page: on(rgb(0xd0d0d0), rgb(0x202020)), surface: rgb(0x505050)}
	lightPage     = setting{page: on(rgb(0x303030), rgb(0xfafafa)), surface: rgb(0xe8e8e8)}
	darkTerminal  = setting{page: on(own, own), surface: own}
	lightTerminal = setting{terminal: xterm{light: true}, page: on(own, own), surface: own}
)

func (s setting) rules(size int) *meaning.Rules {
	rules := meaning.NewRules(s.terminal, reducerOf(size))
	page := meaning.Page{Colors: s.page}
	page.AddSurface(s.surface)
	rules.SetPage(page)
	return rules
}

func TestEachRule(t *testing.T) {
	text, page := darkPage.page.FG, darkPage.page.BG
	darkText := lightPage.page.FG
	for name, c := range map[string]struct {
		setting
		size         int
		wanted, want meaning.Colors
	}{
		"the nearest stays":                 {darkPage, 256, on(rgb(0xff8800), page), on(208, 234)},
		"dim text stays readable":           {darkPage, 8, on(rgb(0x555555), page), on(7, 0)},
		"hidden text stays hidden":          {darkPage, 8, on(page, page), on(0, 0)},
		"yellow on white turns gray":        {lightTerminal, 16, on(rgb(0xb09000), own), on(8, own)},
		"gray on white takes the default":   {lightTerminal, 8, on(rgb(0x7f7f7f), own), on(own, own)},
		"default text gives way":            {darkTerminal, 8, on(own, rgb(0x7f7f7f)), on(0, 7)},
		"light blue on black turns cyan":    {darkPage, 8, on(rgb(0x6aaef0), page), on(6, 0)},
		"dark blue on black stays":          {darkTerminal, 8, on(rgb(0x0000ff), own), on(4, own)},
		"a selection turns gray":            {darkPage, 16, on(text, rgb(0x303030)), on(7, 8)},
		"a selection turns around":          {darkPage, 8, on(text, rgb(0x383838)), on(0, 7)},
		"a light selection turns around":    {lightPage, 8, on(darkText, rgb(0xd0d0d0)), on(7, 0)},
		"a blue selection stays blue":       {darkPage, 8, on(text, rgb(0x28385a)), on(7, 4)},
		"a reversed selection stands out":   {darkPage, 8, reversed(rgb(0x383838), text), reversed(7, 0)},
		"a faint stripe stays faint":        {setting{page: on(text, rgb(0x282828))}, 16, on(text, rgb(0x313131)), on(7, 0)},
		"near black is black":               {darkTerminal, 8, on(own, rgb(0x0a0a0a)), on(own, 0)},
		"added stays green":                 {darkPage, 256, on(text, rgb(0x263626)), on(252, 22)},
		"removed stays red":                 {darkPage, 256, on(text, rgb(0x402828)), on(252, 52)},
		"a bluish red stays red":            {darkPage, 256, on(text, rgb(0x593c44)), on(252, 88)},
		"yellow does not turn red":          {darkPage, 8, on(rgb(0xe6c07b), rgb(0x383838)), on(0, 7)},
		"bold stays where bright reads":     {darkPage, 8, bold(rgb(0x7fd18b), page), bold(2, 0)},
		"bold goes where it does not":       {lightTerminal, 16, bold(rgb(0x30a040), own), on(2, own)},
		"a bold number stays bold":          {darkPage, 16, bold(0, rgb(0x7aa8ff)), bold(0, 12)},
		"the darkest gray stays itself":     {darkTerminal, 256, on(own, rgb(0x080808)), on(own, 232)},
		"red on blue turns gray":            {darkPage, 16, on(rgb(0xff6e78), rgb(0x141c3c)), on(7, 4)},
		"green moves into the text":         {darkPage, 8, on(text, rgb(0x283e28)), on(2, 0)},
		"red moves into bright text":        {darkPage, 16, on(text, rgb(0x4a2828)), on(9, 0)},
		"red moves into text on white":      {lightTerminal, 16, on(own, rgb(0xffd0d0)), on(1, own)},
		"green text would not be read":      {lightPage, 8, on(darkText, rgb(0xc8e8c8)), on(0, 2)},
		"a strong red stays behind":         {darkPage, 8, on(text, rgb(0x900000)), on(7, 1)},
		"a bar with no text stays a bar":    {darkPage, 8, on(rgb(0x283e28), rgb(0x283e28)), on(2, 2)},
		"a number keeps the tint behind it": {darkPage, 8, on(7, rgb(0x4a2828)), on(7, 1)},
		"a number stands out in reverse":    {darkPage, 8, on(7, rgb(0x383838)), reversed(7, 0)},
		"a number moves its background":     {darkPage, 16, on(8, rgb(0x303030)), on(8, 7)},
		"a dark surface stays dark":         {darkPage, 16, on(text, darkPage.surface), on(7, 0)},
		"a light surface stays apart":       {lightPage, 16, on(rgb(0), lightPage.surface), on(0, 7)},
		"a light surface merges":            {lightPage, 8, on(darkText, lightPage.surface), on(0, 7)},
		"a dark page does not shout":        {setting{page: on(text, rgb(0x2d004d))}, 8, on(text, rgb(0x2d004d)), on(7, 0)},
	} {
		got := c.rules(c.size).Reduce(c.wanted)
		if got != c.want {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}

func TestWithoutColors(t *testing.T) {
	text := darkPage.page.FG
	lightDialog := setting{page: darkPage.page, surface: rgb(0xe0e0e0)}
	for name, c := range map[string]struct {
		setting
		wanted meaning.Colors
		want   bool
	}{
		"a dark page":               {darkPage, darkPage.page, false},
		"a light page":              {lightPage, lightPage.page, false},
		"a light terminal":          {lightTerminal, on(own, own), false},
		"a selection":               {darkPage, on(text, rgb(0x383838)), true},
		"a selection by number":     {darkTerminal, on(7, 4), true},
		"a faint stripe":            {darkPage, on(text, rgb(0x262626)), false},
		"a dark surface":            {darkPage, on(text, darkPage.surface), false},
		"reverse on a surface":      {darkPage, reversed(text, darkPage.surface), true},
		"a light surface":           {lightDialog, on(0, lightDialog.surface), true},
		"reverse on that":           {lightDialog, reversed(0, lightDialog.surface), false},
		"reverse on the page":       {darkPage, reversed(text, darkPage.page.BG), true},
		"a reversed selection":      {darkTerminal, reversed(7, 4), true},
		"reversed back to the page": {darkTerminal, reversed(0, 7), false},
	} {
		got := c.rules(0).Reverses(c.wanted)
		if got != c.want {
			t.Errorf("%s: reverse is %v, want %v", name, got, c.want)
		}
	}
}

func TestPictureWithoutColorsKeepsItsLightAndDark(t *testing.T) {
	for _, s := range []setting{darkTerminal, lightTerminal} {
		rules := s.rules(0)
		if rules.ReversesPicture(on(7, 0)) != s.terminal.light || rules.ReversesPicture(on(0, 7)) == s.terminal.light {
			t.Errorf("on %+v the lighter color is not the terminal's lighter one", s.terminal)
		}
		if rules.ReversesPicture(on(3, 3)) || !rules.ReversesPicture(reversed(3, 3)) {
			t.Errorf("on %+v a flat cell does not keep its attribute", s.terminal)
		}
	}
}

func TestUnderlineShowsOnItsCell(t *testing.T) {
	rules := darkPage.rules(8)
	for _, c := range []struct {
		color render.Color
		cell  meaning.Colors
		want  render.Color
	}{
		{rgb(0xff5555), on(7, 0), 1},
		{rgb(0x555555), on(7, 0), 7},
		{rgb(0x999999), reversed(7, 0), 0},
	} {
		got := rules.Underline(c.color, c.cell)
		if got != c.want {
			t.Errorf("%06x under %+v is %d, want %d", c.color, c.cell, got, c.want)
		}
	}
}

// valueOf returns what a color looks like, given the default for its side.
func valueOf(c render.Color, byDefault chroma.RGB) chroma.RGB {
	switch {
	case c == own:
		return byDefault
	case c >= render.RGB:
		return chroma.RGB(c &^ render.RGB)
	}
	return chroma.Xterm(uint8(c))
}

func (x xterm) contrast(c meaning.Colors) float64 {
	fg, bg := x.DefaultValues()
	return chroma.Contrast(valueOf(c.FG, fg), valueOf(c.BG, bg))
}

func TestAnyColorsStayReadableAndNumbersStay(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	anyRGB := func() render.Color { return rgb(chroma.RGB(random.IntN(1 << 24))) }
	for _, size := range []int{8, 16, 256} {
		for range 100 {
			s := setting{xterm{light: random.IntN(2) == 0}, on(anyRGB(), anyRGB()), anyRGB()}
			rules := s.rules(size)
			for range 100 {
				sides := []render.Color{anyRGB(), s.page.BG, s.surface, own, render.Color(random.IntN(size))}
				wanted := on(sides[random.IntN(3)], sides[random.IntN(len(sides))])
				if random.IntN(2) == 0 {
					wanted = on(wanted.BG, wanted.FG)
				}
				wanted.Reversed = random.IntN(4) == 0
				checkReduction(t, s.terminal, size, wanted, rules.Reduce(wanted))
			}
		}
	}
}

func checkReduction(t *testing.T, terminal xterm, size int, wanted, got meaning.Colors) {
	t.Helper()
	isNumber := func(c render.Color) bool { return c != own && c < render.RGB }
	had, has := terminal.contrast(wanted), terminal.contrast(got)
	switch {
	case int(max(got.FG, got.BG)) >= size:
		t.Fatalf("on %d colors %+v becomes %+v, which the terminal lacks", size, wanted, got)
	case isNumber(wanted.FG) && got.FG != wanted.FG, isNumber(wanted.BG) && got.BG != wanted.BG:
		t.Fatalf("on %d colors %+v becomes %+v, with another number", size, wanted, got)
	case had >= 1.5 && has < min(2, had*3/4):
		t.Fatalf("on %d colors %+v becomes %+v, with a contrast of %.2f for %.2f", size, wanted, got, has, had)
	}
}

// Golden files hold these answers.
func TestGoodTextOnThePageIsTheNearest(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, size := range []int{8, 16, 256} {
		rules, reducer := darkTerminal.rules(size), reducerOf(size)
		for range 5000 {
			color := chroma.RGB(random.IntN(1 << 24))
			nearest := reducer.Nearest(color.Lab())
			if color.Swatch().Chroma < chroma.VividChroma || chroma.Contrast(chroma.Xterm(nearest), 0) < 3 {
				continue
			}
			got := rules.Reduce(on(rgb(color), own))
			if got != on(render.Color(nearest), own) {
				t.Fatalf("on %d colors %06x becomes %+v, want %d", size, color, got, nearest)
			}
		}
	}
}

func TestSchemesKeepTheirMeaning(t *testing.T) {
	const count, mostLost = 200, 4
	for depth, mostError := range map[curses.Depth]float64{256: 0.03, 16: 0.2, 8: 0.31, curses.DepthNone: 1} {
		random := rand.New(rand.NewPCG(5, 6))
		var lost [][]string
		errorSum := 0.0
		for range count {
			wanted := scheme.Random(random)
			shown, err := scheme.Show(&wanted, depth)
			if err != nil {
				t.Fatal(err)
			}
			losses := scheme.Losses(&wanted, &shown, depth != curses.DepthNone)
			if len(losses) > 0 {
				lost = append(lost, losses)
			}
			errorSum += scheme.MeanError(&wanted, &shown)
		}
		if len(lost) > mostLost || errorSum/count > mostError {
			t.Errorf("at %v the mean error is %.3f, and these are lost: %q", depth, errorSum/count, lost)
		}
	}
}
