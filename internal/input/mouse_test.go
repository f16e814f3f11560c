package input

import (
	"fmt"
	"testing"
	"time"
)

const (
	leftDown  = "\x1b[<0;3;2M"
	leftUp    = "\x1b[<0;3;2m"
	leftClick = leftDown + leftUp
)

func TestMouseReports(t *testing.T) {
	d := newDecoder(t, "xterm")
	for sent, wanted := range map[string]Event{
		leftDown:          {Y: 1, X: 2, Button: 1},
		"\x1b[<22;1;1m":   {Button: 3, Action: Release, Mod: Shift | Ctrl},
		"\x1b[<33;0;0M":   {Button: 2, Action: Drag},
		"\x1b[<43;1;1M":   {Action: Move, Mod: Alt},
		"\x1b[<67;300;1M": {X: 299, Button: 7},
		"\x1b[<129;1;1M":  {Button: 9},
		"\x1b[M #\"":      {Y: 1, X: 2, Button: 1},
		"\x1b[M#!!":       {Action: Release},
		"\x1b[Mc!!":       {Button: 7},
	} {
		wanted.Key = Mouse
		wanted.Curses = Mouse
		wanted.Bytes = sent
		want(t, "the events", decode(d, sent, 1), []Event{wanted})
	}
}

func TestClicks(t *testing.T) {
	const interval = 200 * time.Millisecond
	for _, c := range []struct {
		sent    string
		actions []uint8
		wait    time.Duration // for the first
	}{
		{sent: leftDown, actions: []uint8{Press}, wait: interval},
		{sent: leftUp, actions: []uint8{Release}},
		{sent: leftClick, actions: []uint8{Click}, wait: interval},
		{sent: leftClick + leftClick, actions: []uint8{DoubleClick}, wait: interval},
		{sent: leftClick + leftClick + leftClick + leftClick, actions: []uint8{TripleClick, Click}},
		{sent: leftClick + leftDown, actions: []uint8{Click, Press}, wait: interval},
		{sent: leftClick + leftUp, actions: []uint8{Click, Release}},
		{sent: leftDown + leftClick, actions: []uint8{Press, Click}},
		{sent: leftDown + "\x1b[<0;4;2m", actions: []uint8{Press, Release}},
		{sent: leftDown + "\x1b[<0;3;3m", actions: []uint8{Press, Release}},
		{sent: leftDown + "\x1b[<32;3;2M", actions: []uint8{Press, Drag}},
		{sent: leftClick + "\x1b[<2;3;2M\x1b[<2;3;2m", actions: []uint8{Click, Click}},
		{sent: "\x1b[M !!\x1b[M#!!", actions: []uint8{Click}, wait: interval},
		{sent: "\x1b[<128;1;1M\x1b[<128;1;1m", actions: []uint8{Click}, wait: interval},
		{sent: "\x1b[<64;1;1M", actions: []uint8{Press}},
		{sent: "k", actions: []uint8{Press}},
	} {
		withQueue(t, func(t *testing.T, q *Queue, l *line) {
			q.Configure(Settings{EscapeDelay: time.Second, ClickInterval: interval})
			start := time.Now()
			l.send(c.sent)
			name := fmt.Sprintf("%q", c.sent)
			bytes := ""
			for i, action := range c.actions {
				e := next(t, q, Events)
				if i == 0 {
					want(t, name+": the wait", time.Since(start), c.wait)
				}
				want(t, name+": the action", e.Action, action)
				bytes += e.Bytes
			}
			want(t, "the bytes", bytes, c.sent)
		})
	}
}

func TestDrainDropsReportsOfAMouseThatWasJustTurnedOff(t *testing.T) {
	withQueue(t, func(t *testing.T, q *Queue, l *line) {
		q.Configure(Settings{EscapeDelay: time.Second, ClickInterval: time.Second})
		l.send(leftClick)
		q.Fill()
		l.sendAfter(100*time.Millisecond, leftDown)
		want(t, "the wait", leave(q, false), 100*time.Millisecond+busyMouseWait)
		q.Resume()
		want(t, "the click from before", next(t, q, Events).Action, Click)
		want(t, "the keys after it", readKeys(q), "")
	})
}
