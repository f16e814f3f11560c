package quirks

import (
	"slices"
	"strings"
)

// The private modes that a terminal is asked about.
const (
	MarginMode   = 69
	SyncMode     = 2026
	GraphemeMode = 2027
)

// The states in which a terminal reports a mode that it has.
const (
	modeIsSet   = 1
	modeIsReset = 2
)

// A terminal is given these two in SGR, and asked what its pen is then. One that
// lacks 24-bit color reports an index instead, or nothing.
const (
	SampleRGB       = "38;2;10;20;30"
	SampleUnderline = "4:3"
)

// An Identity is an answer to DA2. The zero Identity is none.
type Identity struct{ Model, Release int }

// matches reports whether i is of the known model, in that release or a later one.
// Many terminals give model 0, a VT100, so there the release must be the same.
func (i Identity) matches(known Identity) bool {
	if known.Model == 0 {
		return i == known && known.Release != 0
	}
	return i.Model == known.Model && i.Release >= known.Release
}

// Replies is what a terminal has said of itself.
type Replies struct {
	Modes         map[int]int       // DECRPM
	Settings      []string          // DECRQSS
	Capabilities  map[string]string // XTGETTCAP
	Version       string            // XTVERSION
	Identity      Identity
	KittyKeyboard bool
}

// Proved returns the traits that a terminal's replies prove.
func Proved(r Replies) Traits {
	traits := r.provedByRelease()
	if r.canSwitch(MarginMode) {
		traits |= Margins
	}
	if r.canSwitch(SyncMode) {
		traits |= Sync
	}
	if r.canSwitch(GraphemeMode) {
		traits |= KnowsGraphemes
	}
	if r.Modes[GraphemeMode] == modeIsReset {
		traits |= Graphemes
	}
	if r.KittyKeyboard {
		traits |= KittyKeys
	}
	if r.hasCapability("RGB") || r.hasCapability("Tc") || slices.ContainsFunc(r.Settings, keepsRGB) {
		traits |= RGB
	}
	if r.hasCapability("Smulx") || r.hasCapability("Su") || slices.ContainsFunc(r.Settings, keepsUnderline) {
		traits |= StyledUnderlines
	}
	return traits
}

func (r Replies) canSwitch(mode int) bool {
	return r.Modes[mode] == modeIsSet || r.Modes[mode] == modeIsReset
}

// hasCapability is false for -1, which xterm gives for RGB when that is turned off.
func (r Replies) hasCapability(name string) bool {
	value, ok := r.Capabilities[name]
	return ok && value != "-1"
}

// keepsRGB takes the color with colons or semicolons, and with or without a color space.
func keepsRGB(setting string) bool {
	setting = strings.ReplaceAll(setting, ":", ";")
	_, rest, _ := strings.Cut(setting, "38;2;")
	return strings.Contains(rest, strings.TrimPrefix(SampleRGB, "38;2;"))
}

func keepsUnderline(setting string) bool {
	parameters := strings.Split(strings.TrimSuffix(setting, "m"), ";")
	return slices.Contains(parameters, SampleUnderline)
}

func (r Replies) provedByRelease() Traits {
	for i := range terminals {
		t := &terminals[i]
		hasVersion := t.version != "" && strings.HasPrefix(r.Version, t.version)
		if hasVersion || r.Identity.matches(t.identity) {
			return t.proves
		}
	}
	return 0
}
