package vt

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/purecurses/curses/internal/chroma"
)

// command plays the operating system command that starts s and returns its
// length, or 0 if it is incomplete.
func (t *Terminal) command(s string) int {
	// The Linux console's two commands have no terminator.
	if strings.HasPrefix(s, "\x1b]R") {
		clear(t.Palette)
		return len("\x1b]R")
	}
	if size := len("\x1b]Pnrrggbb"); strings.HasPrefix(s, "\x1b]P") {
		if len(s) < size {
			return 0
		}
		slot, err := strconv.ParseUint(s[3:4], 16, 4)
		if err != nil || !t.setColor(int(slot), "rgb:"+s[4:6]+"/"+s[6:8]+"/"+s[8:10]) {
			t.refuse("the command", s[:size])
		}
		return size
	}
	end := 2 + strings.IndexAny(s[2:], "\a\x1b")
	if end < 2 || s[end] == '\x1b' && end+1 == len(s) {
		return 0
	}
	size := end + 1
	if s[end] == '\x1b' {
		size++
	}
	if s[end] == '\x1b' && s[end+1] != '\\' || !t.colorCommand(strings.Split(s[2:end], ";")) {
		t.refuse("the command", s[:size])
	}
	return size
}

func (t *Terminal) colorCommand(fields []string) bool {
	switch text := strings.Join(fields, ";"); text {
	case "10;?":
		t.replyColor("10", t.FG)
		return true
	case "11;?":
		t.replyColor("11", t.BG)
		return true
	case "104":
		clear(t.Palette)
		return true
	}
	if len(fields) < 2 {
		return false
	}
	n, err := strconv.ParseUint(fields[1], 10, 8)
	switch slot := int(n); {
	case err != nil:
		return false
	case fields[0] == "104" && len(fields) == 2:
		delete(t.Palette, slot)
		return true
	case fields[0] != "4" || len(fields) != 3:
		return false
	case fields[2] == "?":
		t.replyColor("4;"+fields[1], t.PaletteColor(slot))
		return true
	default:
		return t.setColor(slot, fields[2])
	}
}

// PaletteColor returns the 16-bit components of a slot.
func (t *Terminal) PaletteColor(slot int) [3]uint16 {
	if value, ok := t.Palette[slot]; ok {
		return value
	}
	r, g, b := chroma.Xterm(uint8(slot)).Bytes()
	return [3]uint16{uint16(r) * 0x101, uint16(g) * 0x101, uint16(b) * 0x101}
}

func (t *Terminal) setColor(slot int, spec string) bool {
	spec, ok := strings.CutPrefix(spec, "rgb:")
	fields := strings.Split(spec, "/")
	if !ok || len(fields) != 3 {
		return false
	}
	var value [3]uint16
	for i, field := range fields {
		if len(field) == 2 {
			field += field
		}
		n, err := strconv.ParseUint(field, 16, 16)
		if value[i] = uint16(n); err != nil || len(field) != 4 {
			return false
		}
	}
	t.Palette[slot] = value
	return true
}

func (t *Terminal) replyColor(what string, c [3]uint16) {
	t.reply(fmt.Sprintf("\x1b]%s;rgb:%04x/%04x/%04x\x1b\\", what, c[0], c[1], c[2]))
}

func (t *Terminal) reply(s string) {
	if t.Reply != nil {
		t.Reply(s)
	}
}
