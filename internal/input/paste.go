package input

import (
	"bytes"
	"strings"
)

const (
	pasteEnd = csi + "201~"
	// maxPaste is the size past which a paste is dropped whole.
	maxPaste = 16 << 20
)

// A paste collects the bytes from the marker that starts it to the one that ends it.
type paste struct {
	bytes     []byte
	textStart int
	tooLong   bool
}

func newPaste(marker []byte) *paste {
	return &paste{bytes: bytes.Clone(marker), textStart: len(marker)}
}

func (p *paste) add(text []byte) {
	if len(p.bytes)-p.textStart+len(text) > maxPaste {
		p.tooLong = true
		p.bytes = nil
	}
	if !p.tooLong {
		p.bytes = append(p.bytes, text...)
	}
}

func (p *paste) event(encoding Encoding) Event {
	if p.tooLong {
		return Event{Key: nothing}
	}
	e := Typed(Paste)
	e.Bytes = string(p.bytes) + pasteEnd
	text := encoding.toUTF8(e.Bytes[p.textStart:len(p.bytes)])
	// Terminals send a line break as a carriage return.
	text = strings.ReplaceAll(text, "\r\n", "\n")
	e.Text = strings.ReplaceAll(text, "\r", "\n")
	return e
}

// pasteSize returns how many bytes of an unfinished paste are held.
func (d *decoder) pasteSize() int {
	if d.paste == nil {
		return 0
	}
	return len(d.paste.bytes)
}

// continuePaste adds b to the paste, up to the end marker or what may be its start.
func (d *decoder) continuePaste(b []byte) (Event, int) {
	text, _, ended := bytes.Cut(b, []byte(pasteEnd))
	if !ended {
		size := len(b) - len(pasteEnd)
		if size <= 0 {
			return Event{}, incomplete
		}
		d.paste.add(b[:size])
		return Event{Key: nothing}, size
	}
	d.paste.add(text)
	e := d.paste.event(d.encoding)
	d.paste = nil
	return e, len(text) + len(pasteEnd)
}
