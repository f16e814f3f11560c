package meaning

// Reverses reports whether a cell is in reverse where no color is sent. The page is
// plain, and reverse is left to show all that stood out from it.
func (r *Rules) Reverses(wanted Colors) bool {
	return r.remember(wanted, (*Rules).withoutColors).Reversed
}

func (r *Rules) withoutColors(wanted Colors) Colors {
	bg := r.shadeOf(wanted.BG, r.defaultBG, &r.cellRoom[0])
	if r.HasSurface(bg.color) {
		isOpposite := r.standsOut(bg) && bg.IsLight() != r.paper.IsLight()
		return Colors{Reversed: isOpposite != wanted.Reversed}
	}
	standsOut := r.standsOutOnAny(bg)
	if wanted.Reversed {
		fg := r.shadeOf(wanted.FG, r.defaultFG, &r.cellRoom[1])
		return Colors{Reversed: !standsOut || r.standsOut(fg)}
	}
	return Colors{Reversed: standsOut}
}

// ReversesPicture is Reverses for a block character. On the page or a surface it is drawn
// as text is. Elsewhere its lighter color becomes the lighter of the terminal's two.
func (r *Rules) ReversesPicture(wanted Colors) bool {
	if r.HasSurface(wanted.BG) {
		return r.Reverses(wanted)
	}
	fg, bg := r.valueOf(wanted.FG, r.defaultFG).Lab(), r.valueOf(wanted.BG, r.defaultBG).Lab()
	if fg.L == bg.L {
		return wanted.Reversed
	}
	turnsAround := (bg.L > fg.L) != (r.defaultBG.L > r.defaultFG.L)
	return turnsAround != wanted.Reversed
}
