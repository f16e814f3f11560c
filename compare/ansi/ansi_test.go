// Package ansi compares NewANSIWriter with tmux. Each text is shown in tmux twice,
// as it is and as the library draws it, and both must leave the same cells.
package ansi

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/internal/vt"
)

const lines = 40

// setUp makes a repository with a change, some files to list, and a C file with errors.
const setUp = `
git init -q .
printf 'int main(void) {\n\tint größe = 0;\n\treturn 0;\n}\n' >main.c
git add main.c
git -c user.name=Test -c user.email=test@example.com commit -qm 'Add 漢字 and café'
printf 'int main(void) {\n\tint größe = "漢字"; \n\treturn missing\n}\n' >main.c
mkdir folder
touch run.sh photo.png 漢字.tar
chmod +x run.sh
ln -s nowhere broken
`

func shell(t *testing.T, folder, command string) []byte {
	cmd := exec.Command("sh", "-c", command)
	cmd.Dir = folder
	cmd.Env = []string{"PATH=" + os.Getenv("PATH"), "HOME=" + folder, "LANG=C.UTF-8", "TERM=xterm-256color"}
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, output)
	}
	return output
}

func TestRealTools(t *testing.T) {
	folder := t.TempDir()
	shell(t, folder, setUp)
	for _, command := range []string{
		"git diff --color",
		"git diff --color-words",
		`git -c color.diff.new='#ff8800 17 italic' -c color.diff.old='brightred strike' diff --color`,
		"git log --color --graph --decorate --stat",
		"git clone --progress --no-local . copy 2>&1; git -C copy -c color.ui=always branch -av",
		"ls -C --color=always --hyperlink=always",
		"ls -l --color=always",
		"GREP_COLORS='sl=44:ms=4;93' grep -n --color=always -e int -e 字 main.c",
		"grep -Hn --color=always e main.c",
		"! gcc -Wall -fsyntax-only -fdiagnostics-color=always -fdiagnostics-urls=always main.c",
	} {
		text := shell(t, folder, command)
		if !bytes.Contains(text, []byte("\x1b[")) {
			t.Errorf("%s shows no colors", command)
		}
		for _, cols := range []int{13, 20, 31, 80} {
			t.Run(fmt.Sprint(command, "/", cols), func(t *testing.T) { compare(t, text, cols) })
		}
	}
}

func TestRandomTexts(t *testing.T) {
	pieces := []string{
		"a", "word ", "0123456789", "é", "\n", "\r\n", "\r", "\t", "xy\b", "\a",
		"\x1b[K", "\x1b[1K", "\x1b[2K", "\x1b]0;title\a", "\x1b(B", "\x1b[?25l",
		"\x1b[A", "\x1b[2B", "\x1b[3C", "\x1b[4D", "\x1b[5G", "\x1b[E", "\x1b[2F", "\r-\x1b[4b", "\r\x1b[2X",
		"\r\x1b7saved\n\x1b8", "\r\x1b[s\x1b[Bsaved\x1b[u",
	}
	for parameters := range strings.FieldsSeq(`0 0 0 1 2 3 4 5 7 9 21 22 23 24 25 27 29 31 42 93 104 39 49 4:0 4:3 4:5
		38;5;208 48:5:17 38;2;1;2;3 48:2::4:5:6 38:2:7:8:9 1;32;45 58;5;99 58:2::1:2:3 59`) {
		pieces = append(pieces, "\x1b["+parameters+"m", "z")
	}
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 0))
		var text []byte
		for range 600 {
			text = append(text, pieces[random.IntN(len(pieces))]...)
		}
		t.Run(fmt.Sprint(seed), func(t *testing.T) { compare(t, text, 10+random.IntN(20)) })
	}
}

func compare(t *testing.T, text []byte, cols int) {
	want := showInTmux(t, text, cols)
	got := showInTmux(t, draw(t, text, cols), cols)
	for y := range lines {
		for x := range cols {
			gotCell := got.Rows[y][x].Visible()
			wantCell := want.Rows[y][x].Visible()
			if gotCell != wantCell {
				t.Fatalf("cell %d,%d is %q in %v, want %q in %v\n got: %s\nwant: %s",
					y, x, gotCell.Text, gotCell.Pen, wantCell.Text, wantCell.Pen, got.Line(y), want.Line(y))
			}
		}
	}
}

// draw returns what the library sends to tmux for a text.
func draw(t *testing.T, text []byte, cols int) []byte {
	var sent bytes.Buffer
	s, err := curses.NewScreen(nil, &sent,
		curses.WithTerm("tmux-256color"), curses.WithEnv([]string{"COLORTERM=truecolor"}), curses.WithSize(lines, cols))
	check(t, err)
	defer s.Close()
	check(t, s.StartColor())
	check(t, s.UseDefaultColors())
	s.Stdscr().ScrollOK(true)
	_, err = curses.NewANSIWriter(s.Stdscr()).Write(text)
	check(t, err)
	check(t, s.Stdscr().Refresh())
	return bytes.Clone(sent.Bytes())
}

// capture shows the files "output" and then "edge" in tmux, and prints the pane
// after each. A title tells when tmux has read all that comes before it.
const capture = `
tmux() { command tmux -u -f /dev/null -S socket "$@"; }
await() { until [ "$(tmux display -p '#T' || echo $1)" = $1 ]; do sleep 0.01; done; }
tmux new-session -d -x %d -y %d 'stty -echo; cat output; read key; cat edge; sleep 60' || exit
trap 'tmux kill-server' EXIT
await output
tmux capture-pane -p -e -N
printf '\f'
tmux send-keys Enter
await edge
tmux capture-pane -p -e -N
`

// showInTmux returns an emulator with the cells that tmux has after some output.
//
// A capture leaves out the erased cells at the end of a line, whatever their color.
// So blanks are read from a second one, with a bar drawn down the last column.
func showInTmux(t *testing.T, output []byte, cols int) *vt.Terminal {
	folder, err := os.MkdirTemp("", "tmux") // the path of a socket must be short
	check(t, err)
	defer os.RemoveAll(folder)
	edge := []byte("\x1b[m")
	for y := range lines {
		edge = fmt.Appendf(edge, "\x1b[%d;%dH|", y+1, cols)
	}
	for name, content := range map[string][]byte{"output": output, "edge": edge} {
		content = fmt.Appendf(nil, "%s\x1b]2;%s\a", content, name)
		check(t, os.WriteFile(filepath.Join(folder, name), content, 0o666))
	}
	captures := shell(t, folder, fmt.Sprintf(capture, cols, lines))
	first, second, _ := bytes.Cut(captures, []byte("\f"))

	shown := emulate(t, first, cols)
	withEdge := emulate(t, second, cols)
	for y, row := range shown.Rows {
		for x := range row {
			if row[x].Text == " " {
				row[x].Pen = withEdge.Rows[y][x].Pen
			}
		}
	}
	return shown
}

func emulate(t *testing.T, captured []byte, cols int) *vt.Terminal {
	terminal := vt.New(lines, cols, vt.Options{CRLF: true, StyledUnderlines: true, Links: true})
	terminal.Write(bytes.TrimSuffix(captured, []byte("\n")))
	check(t, terminal.Err())
	return terminal
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
