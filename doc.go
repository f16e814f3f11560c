// Package curses draws full-screen terminal programs. It has the calls of the C
// library of that name, in pure Go, and shows RGB colors on any terminal.
//
// A program is a loop that draws everything and waits for an event:
//
//	screen, err := curses.Init()
//	if err != nil {
//		return err
//	}
//	defer screen.Close()
//	screen.StartColor()
//	screen.UseDefaultColors()
//
//	w := screen.Stdscr()
//	for count := 0; ; count++ {
//		w.Erase()
//		w.AttrSet(curses.ColorAttr(curses.RGB(255, 136, 0), curses.ColorDefault))
//		w.MvPrintf(1, 2, "%d events so far", count)
//		w.Refresh()
//
//		event, err := screen.ReadEvent(ctx)
//		if err != nil || event.Key == 'q' {
//			return err
//		}
//	}
//
// A [Screen] is one terminal, which [Init] takes over and [Screen.Close] gives back.
// A [Window] is a rectangle of character cells in memory, and [Screen.Stdscr] is the
// one that covers the screen. Positions count from 0, and the line y comes before
// the column x. Nothing shows until [Window.Refresh], which sends only what differs
// from the terminal. So it is cheap to erase and draw everything in each frame.
//
// The folder docs of the repository has a tutorial and a manual.
//
// # Three ways to color
//
// An [Attr] holds the colors and the styles of text, such as [AttrBold]. Call
// [Screen.StartColor] first, and [Screen.UseDefaultColors] to keep the user's own
// background. Then:
//
//   - [ColorAttr] is for new programs. It makes an Attr from two colors, and cannot
//     fail or run out.
//   - [Screen.InitPair] is for changing colors without drawing again. It gives two
//     colors a number, called a pair, and [ColorPair] makes an Attr from that.
//     Defining the pair again recolors what is on the screen.
//   - [Screen.AllocPair] is for ported programs that have many pairs. It picks the
//     number for you.
//
// All three take [RGB] colors, which a terminal shows as nearly as it can, and the
// terminal's own, such as [ColorRed], which follow the user's theme.
//
// # Three ways to read a key
//
//   - [Screen.ReadEvent] is for new programs. It takes a context, and gives an [Event]
//     with the modifier keys, the mouse's position or the pasted text.
//   - [Window.GetCh] is for short programs and for ports. It refreshes its window,
//     obeys [Window.Timeout], and gives only a [Key].
//   - [Window.GetCode] is for ports that compute with C's bytes and key numbers.
//
// A new size of the terminal comes to all three as a key, [KeyResize].
//
// # Three ways to read a line
//
//   - [Window.EditStr] is for a field in a program with an event loop. It starts with
//     a text, and returns at Enter, Escape or any other event that is not editing.
//   - [Window.GetStr] is for a simple question. It returns at Enter, and always shows
//     what is typed, so it is not for passwords.
//   - [Window.GetLine] is for passwords and for ports. It is C's getnstr, and shows
//     nothing unless [Screen.SetEcho] is on.
//
// # Errors
//
// Errors wrap the Err variables, for [errors.Is]. A refused call changes nothing,
// and no argument causes a panic. So a program may pass over the errors of color and
// drawing calls: on a plainer or smaller terminal it shows less. Do check Init and
// reads, or a loop spins when the terminal hangs up. Call Close before [os.Exit] or
// [log.Fatal], which skip deferred calls.
//
// # Goroutines
//
// The simplest design has one goroutine that draws and reads. The others change
// state under a mutex and call [Screen.Wake], which makes the read return. Start
// them with [Screen.Guard], so that a panic is printed on a working terminal.
//
// The methods of a Screen and a Window are safe to call from several goroutines, and
// screens are independent of each other. But a window has one cursor and one set of
// attributes, so give each goroutine that draws its own.
//
// # Coming from C
//
// A C name becomes a method: init_pair is [Screen.InitPair], mvwaddstr is
// [Window.MvAddStr], and A_BOLD is [AttrBold]. Each doc comment names its C call. A
// port mostly gets the answers and the picture that ncurses gives it, and
// docs/porting.md lists the differences. Three are easy to miss:
//
//   - After [Screen.Suspend], which is endwin, only [Screen.Resume] takes the terminal
//     again. A refresh does not.
//   - GetStr is not getstr, which is GetLine.
//   - [Window.AddNStr] is not addnstr, which is [Window.AddStrPrefix].
//
// # Other packages
//
//   - [github.com/purecurses/curses/cursestest] tests programs without a terminal.
//   - [github.com/purecurses/curses/panel] stacks windows.
//   - [github.com/purecurses/curses/menu] and [github.com/purecurses/curses/form]
//     are lists to choose from and fields to fill in.
//   - [github.com/purecurses/curses/picture] draws images.
//   - [github.com/purecurses/curses/goncurses] runs programs written for goncurses.
//   - [github.com/purecurses/curses/tcellscreen] runs programs written for tcell or tview.
package curses
