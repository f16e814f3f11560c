package render

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/purecurses/curses/internal/cell"
	"github.com/purecurses/curses/internal/quirks"
	"github.com/purecurses/curses/internal/vt"
)

const (
	family   = "👩\u200d👩\u200d👧"
	thumbsUp = "👍🏽"
)

// A scribbler changes a rig's wanted screen at random, in the ways that programs do.
type scribbler struct {
	*rig
	random *rand.Rand
	words  []string
	styles Style // those that the terminal has
	colors int
}

func oneOf[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

func (s *scribbler) attr() uint64 {
	if s.random.IntN(2) == 0 {
		return 0
	}
	attr := pair(s.random.IntN(len(s.pairs.colors)))
	attr |= s.random.Uint64() & s.random.Uint64() & uint64(s.styles)
	if Style(attr)&Underline != 0 {
		attr |= s.random.Uint64N(5) << cell.UnderlineStyleShift
	}
	return attr
}

func (s *scribbler) color() Color {
	if s.colors == 0 || s.random.IntN(3) == 0 {
		return Default
	}
	if s.colors >= 256 && s.random.IntN(3) == 0 {
		return RGB | 0x100 | Color(s.random.IntN(1<<24))
	}
	return Color(s.random.IntN(s.colors))
}

func (s *scribbler) decoration() cell.Decoration {
	if s.random.IntN(6) > 0 {
		return cell.NoDecoration
	}
	return cell.Decoration{
		Link:           oneOf(s.random, "", "https://example.com/a", "https://example.com/b"),
		UnderlineColor: oneOf[int32](s.random, -1, 3, int32(RGB|0x102030)),
	}
}

// writeWords draws a few words from y, x on.
func (s *scribbler) writeWords(y, x, most int) {
	var text string
	for range 1 + s.random.IntN(most) {
		text += oneOf(s.random, s.words...)
		if s.random.IntN(2) == 0 {
			text += fmt.Sprint(s.random.IntN(100_000), " ")
		}
	}
	s.put(y, x, text, s.attr(), s.decoration())
}

// pane returns a view of a random part of the wanted screen, often of its full width.
func (s *scribbler) pane() *cell.View {
	rect := s.wanted.Bounds()
	if s.random.IntN(2) == 0 {
		rect.Left = s.random.IntN(s.cols/2 + 1)
		rect.Cols = s.cols - rect.Left - s.random.IntN((s.cols+3)/4)
	}
	pane := cell.View{Grid: s.wanted.Grid}
	pane.Frame(rect)
	return &pane
}

func (s *scribbler) change() {
	y, x := s.random.IntN(s.lines), s.random.IntN(s.cols)
	blank := cell.Cell{Attr: oneOf(s.random, 0, 0, pair(1), s.attr())}
	switch s.random.IntN(12) {
	case 0, 1:
		top := s.random.IntN(s.lines/3 + 1)
		bottom := s.lines - s.random.IntN((s.lines+2)/3)
		s.pane().Scroll(top, bottom, oneOf(s.random, 1, 1, -1, 2, -3), blank)
		s.wanted.Touch(0, s.lines)
	case 2, 3:
		pane := s.pane()
		pane.Shift(y, s.random.IntN(pane.Cols), oneOf(s.random, 1, -1, 2, -2, 5, -7), blank)
		s.wanted.Touch(y, y+1)
	case 4:
		s.wanted.FillToEnd(y, x, blank)
		if s.random.IntN(4) == 0 {
			s.wanted.FillLines(y+1, s.lines, blank)
		}
	case 5:
		for line := range s.lines {
			s.writeWords(line, 0, s.cols/3+1)
		}
	case 6:
		s.redefinePair(s.random.IntN(len(s.pairs.colors)))
	case 7:
		s.writeWords(y, max(s.cols-1-s.random.IntN(4), 0), 2)
	default:
		s.writeWords(y, x, 4)
	}
}

func (s *scribbler) redefinePair(n int) {
	s.pairs.colors[n] = [2]Color{s.color(), s.color()}
	if n == 0 && s.random.IntN(2) == 0 {
		s.pairs.colors[n] = [2]Color{Default, Default}
	}
	s.MarkStale(func(attr uint64) bool { return attr>>pairShift == uint64(n) })
	if s.random.IntN(2) == 0 {
		s.Repaint()
	}
}

// expected returns what the emulator should show for a wanted cell. It shares no
// code with the painting.
func (r *rig) expected(y, x int) vt.Cell {
	headX, head := r.wanted.Head(y, x)
	pen := r.pairs.Pen(head.Attr)
	want := vt.Cell{Pen: vt.Plain}
	if headX == x {
		want.Text = r.wanted.Grid.String(head.Text)
	}
	want.FG, want.BG = vt.Color(pen.FG), vt.Color(pen.BG)
	for ours, theirs := range emulatorStyles {
		if pen.Style&ours != 0 {
			want.Style |= theirs
		}
	}
	decoration := r.wanted.Grid.Decoration(head.Text)
	if r.traits.Has(quirks.Links) {
		want.Link = decoration.Link
	}
	if r.traits.Has(quirks.StyledUnderlines) {
		want.UnderlineColor = vt.Color(decoration.UnderlineColor)
	}
	style := cell.UnderlineStyle(head.Attr)
	if style > 0 && (r.traits.Has(quirks.StyledUnderlines) || r.entry.Has("Smulx")) {
		want.UnderlineStyle = vt.UnderlineStyle(style + 1)
	}
	return want.Visible()
}

var emulatorStyles = map[Style]vt.Style{
	Underline: vt.Underline, Reverse: vt.Reverse, Bold: vt.Bold, Dim: vt.Dim, Italic: vt.Italic, Strike: vt.Strike,
}

// difference describes the first thing on the terminal that is not as wanted.
func (r *rig) difference() string {
	for y := range r.lines {
		for x := range r.cols {
			got := r.terminal.Rows[r.top+y][x].Visible()
			if want := r.expected(y, x); got != want {
				return fmt.Sprintf("cell %d,%d is %q in %v, want %q in %v", y, x, got.Text, got.Pen, want.Text, want.Pen)
			}
		}
	}
	leftOn := r.terminal.Confined() || r.terminal.Modes[vt.ModeMargins] || r.terminal.Pen.Link != ""
	if leftOn || r.terminal.Pen.UnderlineColor != vt.Default || r.terminal.Modes[vt.ModeWrap] == r.terminal.NoWrap {
		return "something that was set for the frame is still set"
	}
	return ""
}

// A sequenceCount counts the sequences that a test has to have met.
type sequenceCount map[string]int

var sequencesToMeet = map[string]*regexp.Regexp{
	"region":          regexp.MustCompile(`\x1b\[\d+;\d+r\x1b\[\d*H`),
	"delete line":     regexp.MustCompile(`\x1b\[\d*M`),
	"margins up":      regexp.MustCompile(`\x1b\[\d+;\d+s(\x1b\[\d+;\d+r)?\x1b\[\d*S`),
	"margins down":    regexp.MustCompile(`\x1b\[\d+;\d+s(\x1b\[\d+;\d+r)?\x1b\[\d*T`),
	"insert":          regexp.MustCompile(`\x1b\[\d*@`),
	"delete":          regexp.MustCompile(`\x1b\[\d*P`),
	"repeat":          regexp.MustCompile(`\x1b\[\d+b`),
	"link":            regexp.MustCompile(`\x1b\]8;id=1;h`),
	"underline style": regexp.MustCompile(`\x1b\[4:3m`),
	"underline color": regexp.MustCompile(`\x1b\[58:`),
}

func (c sequenceCount) add(sent string) {
	for name, pattern := range sequencesToMeet {
		if c[name] < 3 && pattern.MatchString(sent) {
			c[name]++
		}
	}
}

func (c sequenceCount) wantMet(t *testing.T, names ...string) {
	t.Helper()
	for _, name := range names {
		if c[name] < 3 {
			t.Errorf("only %d frames had the sequence for %s", c[name], name)
		}
	}
}

func newScribbler(t *testing.T, term string, seed uint64, inline bool) *scribbler {
	random := rand.New(rand.NewPCG(seed, 0))
	e := fixture(t, term)
	const optional = quirks.Repeat | quirks.Margins | quirks.StyledUnderlines | quirks.Links
	o := Options{Inline: inline}
	if e.ANSI() {
		o.Traits = oneOf(random, optional, optional, quirks.Traits(random.Int())&optional, 0)
	}
	lines := oneOf(random, 1, 2, 5, 9, 14, 20)
	cols := oneOf(random, 4, 9, 30, 45, 70)
	s := &scribbler{
		rig:    newRig(t, e, lines, cols, o),
		random: random,
		colors: paletteSize(e),
		words:  []string{"a", "word ", "        ", "=========", "漢字", "e\u0301", "▀▄", "──", "the quick brown fox "},
	}
	if seed%2 == 1 {
		s.words = append(s.words, family, thumbsUp, "❤️", "✓", "भारत", "हिं")
	}
	for _, capability := range styleCapabilities {
		if emulatorStyles[capability.style] != 0 && e.Has(capability.on) {
			s.styles |= capability.style
		}
	}
	s.terminal.CRLF = random.IntN(2) == 0
	s.terminal.NoRepeat = !o.Traits.Has(quirks.Repeat)
	s.terminal.Margins = o.Traits.Has(quirks.Margins)
	s.terminal.Links = o.Traits.Has(quirks.Links)
	s.terminal.WrapsOnMark = true
	return s
}

// playFrames checks that each frame shows what is wanted, that repeating one sends
// nothing, and that a full repaint shows the same. It calls after for each frame.
func (s *scribbler) playFrames(seed uint64, after func(sent string)) {
	s.t.Helper()
	for frame := range 60 {
		for range s.random.IntN(4) {
			s.change()
		}
		if frame%20 == 19 {
			s.Invalidate()
		}
		y, x := s.random.IntN(s.lines), s.random.IntN(s.cols)
		s.Update(&s.wanted, y, x)
		sent := s.flush()
		if problem := s.difference(); problem != "" {
			s.t.Fatalf("seed %d, frame %d: %s, after %q", seed, frame, problem, sent)
		}
		if s.terminal.Y != s.top+y || s.terminal.X != x {
			s.t.Fatalf("seed %d, frame %d: the cursor is not at %d,%d, after %q", seed, frame, y, x, sent)
		}
		s.wanted.Touch(0, s.lines)
		s.Update(&s.wanted, y, x)
		if again := s.flush(); again != "" {
			s.t.Fatalf("seed %d, frame %d: the same frame again sent %q", seed, frame, again)
		}
		after(sent)
	}
}

func seeds() uint64 {
	if testing.Short() {
		return 12
	}
	return 60
}

func TestFramesShowTheWantedCells(t *testing.T) {
	met := sequenceCount{}
	for _, term := range []string{"xterm-256color", "xterm-direct", "tmux-256color", "screen", "putty-256color", "linux", "ansi", "vt100", "vt220"} {
		t.Run(term, func(t *testing.T) {
			for seed := range seeds() {
				newScribbler(t, term, seed, false).playFrames(seed, met.add)
			}
		})
	}
	for name := range sequencesToMeet {
		met.wantMet(t, name)
	}
}

func TestInlineFramesLeaveTheShellAlone(t *testing.T) {
	absolute := regexp.MustCompile(`\x1b\[[\d;]*[Hdrs]|\x1b\[2J|\x1b\[\?1049`)
	met := sequenceCount{}
	for _, term := range []string{"xterm-256color", "screen", "linux", "ansi", "vt100"} {
		t.Run(term, func(t *testing.T) {
			for seed := range seeds() {
				s := newScribbler(t, term, seed, true)
				height := s.lines + s.random.IntN(6)
				shell := slices.Repeat([]string{"$ x"}, s.random.IntN(height+3))
				s.terminal.Resize(height, s.cols)
				for _, line := range shell {
					s.terminal.Write([]byte(line + "\r\n"))
				}
				s.top = min(len(shell), height-s.lines)
				s.playFrames(seed, func(sent string) {
					met.add(sent)
					if found := absolute.FindString(sent); found != "" {
						t.Fatalf("seed %d: sent %q", seed, found)
					}
					below := slices.Concat(s.terminal.Rows[s.top+s.lines:]...)
					if slices.ContainsFunc(below, func(c vt.Cell) bool { return c != vt.Cell{Text: " ", Pen: vt.Plain} }) {
						t.Fatalf("seed %d: the lines below are not blank:\n%s", seed, strings.Join(s.terminal.Picture(), "\n"))
					}
				})
				s.Leave()
				s.flush()
				s.wantLines(shell...)
			}
		})
	}
	met.wantMet(t, "delete line", "insert", "delete", "link")
}
