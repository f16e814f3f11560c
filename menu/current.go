package menu

// Current returns the index in Items of the current item, or -1 if there are no
// items (current_item, item_index).
func (m *Menu) Current() int {
	if m == nil {
		return -1
	}
	return min(m.current, len(m.Items)-1)
}

// SetCurrent makes item i current, and scrolls to it (set_current_item). If that
// is a change, it clears the pattern.
func (m *Menu) SetCurrent(i int) error {
	l, err := m.layoutForMove()
	if err != nil {
		return err
	}
	if err := checkRange("item", i, 0, len(l.items)-1); err != nil {
		return err
	}
	m.prepareMove(l)
	if i == m.current {
		return nil
	}
	m.pattern = ""
	return m.jumpTo(i)
}

// TopRow returns the first row of items that shows, counting from 0 (top_row).
func (m *Menu) TopRow() int {
	if m == nil {
		return 0
	}
	return m.top
}

// SetTopRow scrolls so that row is the first that shows (set_top_row). If that is
// a change, the row's first item becomes current and the pattern is cleared.
func (m *Menu) SetTopRow(row int) error {
	l, err := m.layoutForMove()
	if err != nil {
		return err
	}
	if err := checkRange("top row", row, 0, l.lastTop()); err != nil {
		return err
	}
	m.prepareMove(l)
	if row == m.top {
		return nil
	}
	m.pattern = ""
	return m.moveTo(m.layout.index(row, 0), row)
}

// Visible reports whether the menu is posted, and item i is in one of the rows
// that show (item_visible).
func (m *Menu) Visible(i int) bool {
	if m == nil || m.window == nil || i < 0 || i >= len(m.layout.items) {
		return false
	}
	row, _ := m.layout.place(i)
	return row >= m.top && row < m.top+m.layout.pageRows
}

// layoutForMove starts a call that also works before Post, when the fields have not
// been read yet. It changes nothing, since the call may still be refused.
func (m *Menu) layoutForMove() (layout, error) {
	if err := m.checkIdle(); err != nil {
		return layout{}, err
	}
	if m.window != nil {
		return m.layout, nil
	}
	return m.newLayout(nil)
}

// prepareMove takes over the result of layoutForMove, once the move is certain.
func (m *Menu) prepareMove(l layout) {
	if m.window == nil {
		m.adopt(l)
	}
}

// jumpTo makes item i current. Unlike a step with the keys, a jump to an item below
// the page puts that at the top.
func (m *Menu) jumpTo(i int) error {
	top := m.top
	row, _ := m.layout.place(i)
	if row < top || row >= top+m.layout.pageRows {
		top = row
	}
	return m.moveTo(i, top)
}

// moveTo makes item i current, with the top row nearest to top at which it shows.
// For a posted menu it calls the hooks and draws.
func (m *Menu) moveTo(i, top int) error {
	top = m.layout.scrollTo(i, top)
	if m.window == nil {
		m.current = i
		m.top = top
		return nil
	}
	newItem := i != m.current
	newPage := top != m.top
	if newItem {
		m.call(m.OnLeaveItem)
	}
	if newPage {
		m.call(m.OnLeavePage)
	}
	// A hook may have changed the layout.
	m.current = min(i, len(m.layout.items)-1)
	m.top = m.layout.scrollTo(m.current, top)
	if newPage {
		m.call(m.OnEnterPage)
	}
	if newItem {
		m.call(m.OnEnterItem)
	}
	if newItem || newPage {
		return m.draw()
	}
	return m.PlaceCursor()
}
