package main

import (
	"fmt"
	"os"
	"os/exec"
	"testing"

	"github.com/purecurses/curses/compare/internal/live"
)

// TestBothDrawTheSame shows that the figures compare equal work. It holds this
// library against the first peer of each group.
func TestBothDrawTheSame(t *testing.T) {
	if _, err := exec.LookPath("tmux"); err != nil && os.Getenv("CI") == "" {
		t.Skip("tmux is not installed")
	}
	terminal, err := live.Find("tmux")
	if err != nil {
		t.Fatal(err)
	}
	tmux, err := live.Start(t.Context(), terminal, 24, 80)
	if err != nil {
		t.Fatal(err)
	}
	defer tmux.Close()
	empty, err := tmux.Pane()
	if err != nil {
		t.Fatal(err)
	}

	for _, g := range groups {
		for _, sc := range g.scenes {
			s := sc.script(tmux.Lines, tmux.Cols, 1)
			s.terminal = tmux
			if !isComparable(s) {
				continue
			}
			field := g.fieldFor(s)
			our := lastFrame(t, s, field[0])
			if len(our.asDrawn.Differences(empty)) == 0 {
				t.Errorf("%s shows no text", sc.name)
			}
			theirs := lastFrame(t, s, field[1])
			cells := our.withEdge.Differences(theirs.withEdge)
			if s.needsCursor { // the workloads have colored blanks at the edge, which only some libraries erase
				cells = append(cells, our.asDrawn.Differences(theirs.asDrawn)...)
			}
			if len(cells) > 0 {
				t.Errorf("%s differs in %s, first at %v", sc.name, field[1].name, cells[0])
			}
		}
	}
}

// isComparable reports whether every library is meant to leave the same picture.
// Each reduces colors in its own way, and ncurses has to cut those that it evicts.
func isComparable(s *script) bool { return !s.reduced && !s.evicts && s.reopens == 0 }

// A frame is read back twice, because tmux leaves out the erased end of a line.
// A bar down the last column brings out the color of those cells.
type frame struct {
	asDrawn, withEdge live.Picture
}

func lastFrame(t *testing.T, s *script, c contender) frame {
	t.Helper()
	var last frame
	err := c.run(s, s.terminal.TTY, func(m moment) (err error) {
		if m == atStart {
			return nil
		}
		if !s.needsCursor {
			s.terminal.TTY.WriteString("\x1b[?25l")
		}
		last, err = readFrame(s.terminal)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return last
}

func readFrame(tmux *live.Session) (frame, error) {
	asDrawn, err := tmux.Pane()
	if err != nil {
		return frame{}, err
	}
	edge := []byte("\x1b[m")
	for y := range tmux.Lines {
		edge = fmt.Appendf(edge, "\x1b[%d;%dH|", y+1, tmux.Cols)
	}
	if _, err := tmux.TTY.Write(edge); err != nil {
		return frame{}, err
	}
	withEdge, err := tmux.Pane()
	return frame{asDrawn: asDrawn, withEdge: withEdge}, err
}
