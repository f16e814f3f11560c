// Package input turns the bytes that a terminal sends into events, and queues them.
//
// # From bytes to events
//
//	Source ─bytes─▶ decoder ─▶ accept ─┬─ a reply ───▶ Answers of the open queries
//	                   │               ├─ Ctrl-C ────▶ Settings.Signal
//	                 keymap            ├─ the mouse ─▶ clickCounter ─┐
//	                                   └─ a key ─────────────────────┴▶ events ─▶ Next
//
// The decoder holds bytes until they make one whole thing. It tries the keymap
// first, which has the sequences of the terminfo entry and of the program. Then it
// tries the forms that terminals send whatever their entry says (sequence.go,
// keys.go, characters.go, mouse.go). What is left is a character, with Alt if an
// ESC came before it.
//
// Every event keeps the bytes that it came from. So the queue is the same in every
// input mode, and Next gives its first event in the [Form] that the caller asks for:
// whole, or one character at a time.
//
// # Who reads, and when
//
// A caller that waits for an event or an answer does the reading, and others that
// wait at the same time sleep until it has news. It reads one byte at a time, so
// that what is typed ahead stays in the tty for the shell or an editor.
//
// There are two exceptions. If a caller leaves with half a key held, a timer looks
// for the rest when that is due. And after [Queue.Watch] a goroutine reads all the
// time, so that Ctrl-C works where the terminal sends it as a sequence.
//
// A queue that is full reads no more, so the rest waits in the tty or the network.
// Only [Queue.Drain] reads on, and drops what has no room.
//
// # Time
//
// An ESC may be the Escape key or the start of a sequence, and only time tells them
// apart. Queue.holdTime in reading.go says how long each kind of held bytes waits.
// Then the decoder takes them for what they are by themselves.
package input
