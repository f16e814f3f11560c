//go:build !unix && !windows

package tty

import (
	"os"
	"runtime"
	"strings"
	"testing"
)

func TestOpenSaysWhyThereIsNoTerminal(t *testing.T) {
	_, err := Open()
	if err == nil || !strings.Contains(err.Error(), runtime.GOOS) || !strings.Contains(err.Error(), "NewScreen") {
		t.Errorf("got %v", err)
	}
}

func TestFilesServeAsReaderAndWriter(t *testing.T) {
	in, err := os.Open("doc.go")
	if err != nil {
		t.Fatal(err)
	}
	defer in.Close()
	d, err := Attach(in, os.Stdout)
	if err != nil {
		t.Fatal(err)
	}
	defer d.Close()
	start := make([]byte, len("// Package"))
	n, err := d.Source.ReadWithin(start, -1)
	if string(start[:n]) != "// Package" || err != nil || d.IsTerminal() {
		t.Errorf("read %q, %v; a terminal: %v", start[:n], err, d.IsTerminal())
	}
}
