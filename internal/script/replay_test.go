package script_test

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/script"
	"github.com/purecurses/curses/internal/vt"
	"github.com/purecurses/curses/panel"
)

// TestScripts plays the call scripts, and compares with what ncurses answered and showed.
func TestScripts(t *testing.T) {
	for _, name := range []string{"alloc", "color", "layout", "random", "random_layout", "rgb", "text", "windows"} {
		path := filepath.Join(testdata, "scripts", name)
		cases := must(script.Read(path + ".txt"))
		recorded := map[string][]string{}
		if slices.ContainsFunc(cases, func(c script.Case) bool { return !c.Alone }) {
			for _, section := range must(script.Sections(path + ".answers")) {
				recorded[section.Name] = section.Lines
			}
		}
		for i, c := range cases {
			t.Run(name+"/"+c.Name, func(t *testing.T) {
				want, ok := recorded[c.Name]
				if !ok && !c.Alone {
					t.Fatal("ncurses' answers are not recorded; see testdata/scripts/README.md")
				}
				p := newPlayer(t, c)
				p.vt.CRLF = i%2 == 1
				if diff := vt.Diff(c.Transcript(p.play), want); diff != "" {
					t.Errorf("the answers differ from ncurses':\n%s", diff)
				}
			})
		}
	}
}

type player struct {
	*terminal
	alone    bool
	windows  map[int]*curses.Window
	stack    *panel.Stack
	panels   map[int]*panel.Panel
	checking bool   // the step before was a check
	output   string // what the present group of checks looks at
}

func newPlayer(t *testing.T, c script.Case) *player {
	opts := []curses.Option{curses.WithEnv(c.Env)}
	for _, option := range c.Options {
		switch option.Name {
		case "soft_palette":
			opts = append(opts, curses.WithSoftPalette())
		case "stretch":
			opts = append(opts, curses.WithStretchedWindows())
		case "ripoffline":
			opts = append(opts, curses.WithRippedLine(option.Int(0)))
		case "slk_init":
			opts = append(opts, curses.WithSoftLabels(curses.LabelFormat(option.Int(0))))
		default:
			t.Fatalf("%s: unknown option", option.Line)
		}
	}
	r := newTerminal(t, c.Term, c.Lines, c.Cols, opts...)
	p := &player{
		terminal: r,
		alone:    c.Alone,
		windows:  map[int]*curses.Window{0: r.w},
		stack:    panel.NewStack(r.Screen),
		panels:   map[int]*panel.Panel{},
	}
	for i, w := range r.RippedLines() {
		p.windows[script.FirstRippedLine+i] = w
	}
	return p
}

func (p *player) play(s script.Step) []string {
	isCheck := slices.Contains([]string{"snap", "cell", "row", "sent", "unsent", "quiet"}, s.Name)
	if isCheck && !p.checking {
		p.output = p.takeOutput()
	}
	p.checking = isCheck
	if s.Name == "snap" {
		return p.vt.Picture()
	}
	got := ""
	families := []func(call) string{
		p.probe, p.colorCall, p.drawingCall, p.cellCall, p.windowCall, p.changeCall, p.layoutCall, p.panelCall,
	}
	for _, family := range families {
		if got == "" {
			got = family(call{s})
		}
	}
	contradictsScript := s.Want != "" && !slices.Contains(strings.Split(s.Want, " | "), got)
	failsUnexpectedly := s.Want == "" && p.alone && got == "ERR"
	switch {
	case got == "":
		p.t.Fatalf("%s: unknown call", s.Line)
	case contradictsScript, failsUnexpectedly:
		p.t.Errorf("%s: got %s", s.Line, got)
	}
	return []string{got}
}

func (p *player) probe(c call) string {
	switch c.Name {
	case "cell":
		cell := p.vt.Rows[c.Int(0)][c.Int(1)].Visible()
		colors := strings.ReplaceAll(cell.FG.String()+" "+cell.BG.String(), "default", "-1")
		if cell.Text == " " && cell.Style == 0 {
			colors = "*" + strings.TrimPrefix(colors, "-1")
		}
		styles := []vt.Style{vt.Bold, vt.Underline, vt.Reverse, vt.Dim, vt.Italic, vt.Blink, 0, vt.Invisible}
		return fmt.Sprintf("'%s' %s %s", cell.Text, colors, cmp.Or(script.Spell(cell.Style, styles), "-"))
	case "row":
		return strconv.Quote(p.vt.Line(c.Int(0)))
	case "sent", "unsent":
		if strings.Contains(p.output, c.Args[0]) != (c.Name == "sent") {
			p.t.Errorf("%s: the output is %q", c.Line, p.output)
		}
	case "quiet":
		if p.output != "" {
			p.t.Errorf("%s: the output is %q", c.Line, p.output)
		}
	default:
		return ""
	}
	return "OK"
}

var scriptAttrs = []curses.Attr{
	curses.AttrBold, curses.AttrUnderline, curses.AttrReverse, curses.AttrDim,
	curses.AttrItalic, curses.AttrBlink, curses.AttrStandout, curses.AttrInvis,
}

// A call reads a step's arguments as the library's types.
type call struct{ script.Step }

func (c call) char(i int) rune          { return rune(c.Int(i)) }
func (c call) pair(i int) curses.Pair   { return curses.Pair(c.Int(i)) }
func (c call) color(i int) curses.Color { return scriptColor(c.Args[i]) }

func (c call) attr(i int) curses.Attr {
	style := script.Bits(c.Args[i], scriptAttrs)
	if fg, bg, ok := strings.Cut(c.Args[i+1], "/"); ok {
		return style | curses.ColorAttr(scriptColor(fg), scriptColor(bg))
	}
	return style | curses.ColorPair(c.pair(i+1))
}

func scriptColor(text string) curses.Color {
	if n, err := strconv.Atoi(text); err == nil {
		return curses.Color(n)
	}
	return must(curses.ParseColor(strings.TrimPrefix(text, "@")))
}

func answer(err error, values ...int) string {
	switch {
	case err != nil:
		return "ERR"
	case len(values) == 0:
		return "OK"
	}
	return strings.Trim(fmt.Sprint(values), "[]")
}

func pairAnswer(p curses.Pair, ok bool) string {
	if !ok {
		return "-1"
	}
	return fmt.Sprint(p)
}

func (p *player) colorCall(c call) string {
	switch c.Name {
	case "has_colors":
		return fmt.Sprint(p.HasColors())
	case "can_change_color":
		return fmt.Sprint(p.CanChangeColor())
	case "start_color":
		return answer(p.StartColor())
	case "colors":
		return answer(nil, p.Colors(), p.ColorPairs())
	case "use_default_colors":
		return answer(p.UseDefaultColors())
	case "assume_default_colors":
		return answer(p.AssumeDefaultColors(c.color(0), c.color(1)))
	case "init_pair":
		return answer(p.InitPair(c.pair(0), c.color(1), c.color(2)))
	case "init_color":
		return answer(p.InitColor(c.color(0), c.Int(1), c.Int(2), c.Int(3)))
	case "pair_content":
		fg, bg, err := p.PairContent(c.pair(0))
		return answer(err, int(fg), int(bg))
	case "color_content":
		r, g, b, err := p.ColorContent(c.color(0))
		return answer(err, r, g, b)
	case "alloc_pair":
		pair, err := p.AllocPair(c.color(0), c.color(1))
		return pairAnswer(pair, err == nil)
	case "find_pair":
		return pairAnswer(p.FindPair(c.color(0), c.color(1)))
	case "free_pair":
		return answer(p.FreePair(c.pair(0)))
	case "reset_color_pairs":
		return answer(p.ResetColorPairs())
	}
	return ""
}
