// Package tcellscreen runs programs written for tcell v2 or tview on a
// [curses.Screen]. Such a program then scrolls with the terminal's help, which
// takes far fewer bytes, and its colors keep their meaning on terminals that have
// few. For tview, the switch is the call of SetScreen:
//
//	screen, err := curses.Init()
//	if err != nil {
//		log.Fatal(err)
//	}
//	defer screen.Close()
//
//	app := tview.NewApplication()
//	app.SetScreen(tcellscreen.New(screen))
//
// Call SetScreen before the application's EnableMouse, EnablePaste and SetTitle,
// since tview does not pass on earlier calls to a screen that it is given. A
// program that uses tcell alone calls [New] in place of tcell.NewScreen.
//
// Any curses screen will do: one on an SSH session, from [curses.NewScreen], or one
// in a test, from package cursestest. tview draws in a goroutine of its own, so in
// a test use Terminal.WaitFor before you check the picture.
//
// # Setting up the screen
//
// Options are given to the curses screen, and tcell's own environment variables,
// such as TCELL_TRUECOLOR, have no effect. Two settings matter most:
//
//   - Call [curses.Screen.Probe] before New. Curses uses a feature only where the
//     terminal is known to have it, and asking is often the only way to know. This
//     concerns 24-bit color over SSH, styled underlines, and scrolling a pane that
//     has another beside it.
//   - Use [curses.WithoutExitSignals] if the program handles SIGTERM or SIGHUP itself.
//
// As under tcell, Ctrl-C and Ctrl-Z arrive as keys.
//
// # What is missing
//
// For these, a program sees what it sees under tcell on a terminal that lacks them:
//
//   - GetClipboard gets no answer.
//   - SetSize does not change the size of the terminal's window.
//   - SetCursorStyle sets the cursor's shape, but not its color.
//   - Style.UrlId is not sent. The link is.
//   - EventResize.PixelSize is 0. The Tty's WindowSize has pixels only if the screen
//     covers the controlling terminal of a Unix process.
//   - ModHyper, the keys Menu, Pause, CapsLock, ScrollLock and NumLock, and mouse
//     buttons beyond the third and the wheel are not reported.
//
// The Tty can be written to, which is how a picture gets into a locked region. Its
// Read fails, because all input arrives as events.
//
// # What differs
//
//   - Control characters in a cell or a title are dropped, so no text can act on
//     the terminal. A link or title of more than 2 KiB is not sent, nor is a
//     clipboard of more than 512 KiB.
//   - tcell and curses disagree on the width of a few characters, such as ☰. The
//     layout is tcell's. A character that needs one more column takes a space that
//     follows it, and without one it is shortened, at worst to a question mark.
//   - SetStyle applies to every cell in tcell.StyleDefault from the next Show on,
//     where tcell waits until the cell changes.
//   - Sync leaves a locked region alone, where tcell erases it.
//   - The cells outlast Suspend, and Resume shows them again.
//   - A key gives the same event however the terminal encodes it. Under tcell,
//     Ctrl-Space is KeyCtrlSpace in one terminal and a rune in another.
//   - CharacterSet, CanDisplay and rune fallbacks go by the locale of the process,
//     as in tcell. The terminal is written to in the charset of the curses screen,
//     which is UTF-8, Latin-1, Latin-9 or ASCII.
package tcellscreen
