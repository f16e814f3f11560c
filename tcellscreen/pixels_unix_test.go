//go:build unix

package tcellscreen_test

import (
	"io"
	"os"
	"os/exec"
	"testing"

	"github.com/creack/pty"
	"github.com/gdamore/tcell/v2"
)

func TestPixelsComeFromAControllingTerminalOfTheSameSize(t *testing.T) {
	if os.Getenv("ON_A_PTY") == "" {
		child := exec.Command(os.Args[0], "-test.run", t.Name())
		child.Env = append(os.Environ(), "ON_A_PTY=1")
		terminal, err := pty.StartWithSize(child, &pty.Winsize{Rows: 2, Cols: 10, X: 80, Y: 32})
		if err != nil {
			t.Fatal(err)
		}
		defer terminal.Close()
		output, _ := io.ReadAll(terminal) // Linux ends a pty with an error
		err = child.Wait()
		if err != nil {
			t.Fatalf("%v\n%s", err, output)
		}
		return
	}

	for _, want := range []tcell.WindowSize{{Width: 10, Height: 2, PixelWidth: 80, PixelHeight: 32}, {Width: 10, Height: 3}} {
		_, screen := open(t, want.Height, want.Width)
		tty, _ := screen.Tty()
		got, err := tty.WindowSize()
		if got != want || err != nil {
			t.Errorf("got %+v, %v, want %+v", got, err, want)
		}
	}
}
