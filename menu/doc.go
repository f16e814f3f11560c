// Package menu lets the user choose from a list, as the menu library of C does.
// The same requests give the same picture, apart from the differences listed below.
//
// Make a menu with [New], post it, which draws it on a window, and hand it events:
//
//	m, err := menu.New(menu.Item{Name: "Open"}, menu.Item{Name: "Quit"})
//	…
//	err = m.Post(window)
//	…
//	for {
//		key, err := window.GetCh()
//		if err != nil || key == curses.KeyEnter {
//			return m.Items[m.Current()].Name, err
//		}
//		m.Handle(screen.LastEvent())
//	}
//
// One item is current, and the arrow keys move from that to another. Letters that the
// user types make up the pattern, and the menu goes to a name that starts with it. An
// event that is not for the menu, such as Enter, comes back from [Menu.Handle] as
// [ErrUnknown]. A menu draws on its window and never refreshes it; GetCh does that.
//
// Fields take the place of C's getters and setters. They are read by Post; after
// changing one of a posted menu, or the size of its window, call [Menu.Redraw].
// A Menu is for one goroutine at a time.
//
// # Layout
//
// Items lie in a grid, of which Rows rows show, from the top row on. This is a
// menu with 2 Rows and 2 Cols, a Mark of ">" and a Pad of ':':
//
//	          name  description
//	           |      |
//	top row   >Open :a file   Save :this file
//	           Close:it       Quit :
//	                |        |
//	            DescSpacing  ColSpacing
//
// # Differences from ncurses 6.4
//
//   - Patterns may hold any character, and a mark or a name with accents takes
//     the columns that it shows in. ncurses matches ASCII alone, measures a mark in
//     bytes and gives a combining accent a column.
//   - MatchCase works. Without O_IGNORECASE, ncurses takes any first character
//     as a match and no second one.
//   - Post keeps the items that are Selected. ncurses clears them.
//   - A control in a description shows as ^X. ncurses drops the description.
//   - SetCurrent and SetPattern always bring the item into view. ncurses may
//     scroll past it to the last page.
//   - When SetCurrent scrolls, it calls the hooks of the page. ncurses does not.
//   - A click on the blank below the last row is denied. ncurses picks the item
//     that would be there.
//   - With Rows at 0, a menu scrolls within a window of fewer than 16 rows. In
//     ncurses the current item leaves the window.
//   - Items and layout may change while the menu is posted, in any order, and the
//     current item keeps its index. ncurses refuses the change, goes back to the
//     first item, and may keep a width or links from the options before.
package menu
