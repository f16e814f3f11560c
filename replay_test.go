package curses_test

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
)

// TestScripts plays the call scripts, and compares with what ncurses answered and showed.
func TestScripts(t *testing.T) {
	for _, name := range []string{"alloc", "color", "random", "rgb", "text", "windows"} {
		path := filepath.Join("testdata", "scripts", name)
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
	*rig
	alone    bool
	windows  map[int]*curses.Window
	checking bool   // the step before was a check
	output   string // what the present group of checks looks at
}

func newPlayer(t *testing.T, c script.Case) *player {
	opts := []curses.Option{env(c.Env...)}
	if c.SoftPalette {
		opts = append(opts, curses.WithSoftPalette())
	}
	r := newRig(t, c.Term, c.Lines, c.Cols, opts...)
	return &player{rig: r, alone: c.Alone, windows: map[int]*curses.Window{0: r.w}}
}

func (p *player) play(s script.Step) []string {
	isCheck := slices.Contains([]string{"snap", "cell", "row", "sent", "unsent", "quiet"}, s.Name)
	if isCheck && !p.checking {
		p.output = p.takeOutput()
	}
	if p.checking = isCheck; s.Name == "snap" {
		return p.vt.Picture()
	}
	got := ""
	for _, family := range []func(call) string{p.probe, p.colorCall, p.drawingCall, p.windowCall} {
		if got == "" {
			got = family(call{s})
		}
	}
	switch {
	case got == "":
		p.t.Fatalf("%s: unknown call", s.Line)
	case s.Want != "" && !slices.Contains(strings.Split(s.Want, " | "), got), s.Want == "" && p.alone && got == "ERR":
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
	case "sent":
		wantContains(p.t, p.output, c.Args[0])
	case "unsent":
		wantWithout(p.t, p.output, c.Args[0])
	case "quiet":
		wantEqual(p.t, "the output", strconv.Quote(p.output), `""`)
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

func (p *player) drawingCall(c call) string {
	switch w := p.w; c.Name {
	case "attrset":
		w.AttrSet(c.attr(0))
	case "attron":
		w.AttrOn(c.attr(0))
	case "attroff":
		w.AttrOff(c.attr(0))
	case "color_set":
		return answer(w.ColorSet(c.pair(0)))
	case "chgat":
		w.Chgat(c.Int(0), c.attr(1))
	case "bkgd":
		w.Bkgd(c.char(0), c.attr(1))
	case "bkgdset":
		w.BkgdSet(c.char(0), c.attr(1))
	case "move":
		return answer(w.Move(c.Int(0), c.Int(1)))
	case "getyx":
		y, x := w.Cursor()
		return answer(nil, y, x)
	case "inch":
		text, a := w.InCh()
		return fmt.Sprintf("[%s] %s- %d", text, script.Spell(a, scriptAttrs), curses.PairNumber(a))
	case "addch":
		return answer(w.AddCh(c.char(0), c.attr(1)))
	case "addstr":
		return answer(w.AddStr(c.Args[0]))
	case "insch":
		w.InsCh(c.char(0), c.attr(1))
	case "insstr":
		return answer(w.InsStr(c.Args[0]))
	case "delch":
		w.DelCh()
	case "erase":
		w.Erase()
	case "clear":
		w.Clear()
	case "clrtoeol":
		w.ClrToEOL()
	case "clrtobot":
		w.ClrToBot()
	case "box":
		w.Box(0, 0)
	case "border":
		w.Border(c.char(0), c.char(1), c.char(2), c.char(3), c.char(4), c.char(5), c.char(6), c.char(7))
	case "hline":
		w.HLine(0, c.Int(0))
	case "vline":
		w.VLine(0, c.Int(0))
	case "scrollok":
		w.ScrollOK(c.Int(0) != 0)
	case "setscrreg":
		return answer(w.SetScrollRegion(c.Int(0), c.Int(1)))
	case "scrl":
		return answer(w.Scroll(c.Int(0)))
	case "insdelln":
		w.InsDelLn(c.Int(0))
	default:
		return ""
	}
	return "OK"
}

func (p *player) windowCall(c call) string {
	keep := func(made *curses.Window, err error) string {
		if err == nil {
			p.windows[c.Int(0)] = made
		}
		return answer(err)
	}
	switch w := p.w; c.Name {
	case "newwin":
		return keep(p.NewWindow(c.Int(1), c.Int(2), c.Int(3), c.Int(4)))
	case "derwin":
		return keep(w.Derive(c.Int(1), c.Int(2), c.Int(3), c.Int(4)))
	case "subwin":
		return keep(w.Sub(c.Int(1), c.Int(2), c.Int(3), c.Int(4)))
	case "newpad":
		return keep(p.NewPad(c.Int(1), c.Int(2)))
	case "dupwin":
		return keep(w.Dup())
	case "use":
		p.w = p.windows[c.Int(0)]
	case "getmaxyx":
		lines, cols := w.Size()
		return answer(nil, lines, cols)
	case "mvwin":
		return answer(w.MoveWindow(c.Int(0), c.Int(1)))
	case "mvderwin":
		return answer(w.MoveDerived(c.Int(0), c.Int(1)))
	case "wresize":
		return answer(w.Resize(c.Int(0), c.Int(1)))
	case "overlay":
		return answer(w.OverlayTo(p.windows[c.Int(0)]))
	case "overwrite":
		return answer(w.OverwriteTo(p.windows[c.Int(0)]))
	case "copywin":
		return answer(w.CopyTo(p.windows[c.Int(0)], c.Int(1), c.Int(2), c.Int(3), c.Int(4), c.Int(5), c.Int(6), c.Int(7) != 0))
	case "touchwin":
		w.Touch()
	case "refresh":
		return answer(w.Refresh())
	case "prefresh":
		return answer(w.RefreshPad(c.Int(0), c.Int(1), c.Int(2), c.Int(3), c.Int(4), c.Int(5)))
	case "noutrefresh":
		w.NoutRefresh()
	case "doupdate":
		return answer(p.Update())
	case "suspend":
		return answer(p.Suspend())
	case "resume":
		return answer(p.Resume())
	case "close":
		return answer(p.Close())
	default:
		return ""
	}
	return "OK"
}
