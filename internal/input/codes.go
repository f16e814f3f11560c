package input

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/purecurses/curses/internal/terminfo"
)

// A code is the number that ncurses gives a key.
const (
	FirstCode = 256 // smaller numbers are characters
	LastCode  = 0xffff

	codeOfF0          = 264
	firstExtendedCode = 511 // KEY_MAX; the entry's extended strings are numbered from here
)

// coded plus a code is the key for it, unless there is a key with a name of its own.
const coded = unicode.MaxRune + 1 + 0x10000

// KeyForCode returns the key that has a code. Below FirstCode that is a character.
func KeyForCode(code int) rune {
	switch {
	case code < FirstCode:
		return rune(code)
	case code >= codeOfF0 && code <= codeOfF0+LastF:
		return F0 + rune(code-codeOfF0)
	}
	for _, k := range standardKeys {
		if k.code == code && k.key != 0 {
			return k.key
		}
	}
	return coded + rune(code)
}

// Code undoes KeyForCode. It returns -1 for a key that has no code.
func Code(key rune) int {
	switch {
	case key >= 0 && key < FirstCode:
		return int(key)
	case key >= F0 && key <= F0+LastF:
		return codeOfF0 + int(key-F0)
	case key >= coded+FirstCode && key <= coded+LastCode:
		return int(key - coded)
	}
	for _, k := range standardKeys {
		if k.key == key {
			return k.code
		}
	}
	return -1
}

// CodeName returns C's name for a code, or "" if every terminal does not share one.
func CodeName(code int) string {
	if code >= codeOfF0 && code <= codeOfF0+LastF {
		return "KEY_F(" + strconv.Itoa(code-codeOfF0) + ")"
	}
	for _, k := range standardKeys {
		if k.code == code {
			return k.name
		}
	}
	return ""
}

// CodeNamed undoes CodeName. It returns -1 for any other name.
func CodeNamed(name string) int {
	for _, k := range standardKeys {
		if k.name == name {
			return k.code
		}
	}
	for code := codeOfF0; code <= codeOfF0+LastF; code++ {
		if CodeName(code) == name {
			return code
		}
	}
	return -1
}

// Capability returns the name under which an entry lists a standard key, or "".
func Capability(key rune) string {
	if key >= F0 && key <= F0+LastF {
		return "kf" + strconv.Itoa(int(key-F0))
	}
	code := Code(key)
	for _, k := range standardKeys {
		if k.code == code {
			return k.capability
		}
	}
	return ""
}

// ExtendedName returns the extended key of an entry that has a code, or "".
func ExtendedName(e *terminfo.Entry, code int) string {
	names := e.ExtendedStrings()
	i := code - firstExtendedCode
	if i < 0 || i >= len(names) || !isExtendedKey(e, names[i]) {
		return ""
	}
	return names[i]
}

// ExtendedCode undoes ExtendedName. It returns -1 for any other name.
func ExtendedCode(e *terminfo.Entry, name string) int {
	i := slices.Index(e.ExtendedStrings(), name)
	if i < 0 || !isExtendedKey(e, name) {
		return -1
	}
	return firstExtendedCode + i
}

func isExtendedKey(e *terminfo.Entry, name string) bool {
	return strings.HasPrefix(name, "k") && e.Has(name)
}

// A standardKey is a key that curses has a name for.
type standardKey struct {
	code       int
	name       string
	capability string // empty if no entry can list it
	key        rune   // 0 if the key goes by its code alone
}

// standardKeys has all but the function keys. It is never changed.
var standardKeys = []standardKey{
	{code: 257, name: "KEY_BREAK"},
	{code: 258, name: "KEY_DOWN", capability: "kcud1", key: Down},
	{code: 259, name: "KEY_UP", capability: "kcuu1", key: Up},
	{code: 260, name: "KEY_LEFT", capability: "kcub1", key: Left},
	{code: 261, name: "KEY_RIGHT", capability: "kcuf1", key: Right},
	{code: 262, name: "KEY_HOME", capability: "khome", key: Home},
	{code: 263, name: "KEY_BACKSPACE", capability: "kbs", key: Backspace},
	{code: 328, name: "KEY_DL", capability: "kdl1"},
	{code: 329, name: "KEY_IL", capability: "kil1"},
	{code: 330, name: "KEY_DC", capability: "kdch1", key: Delete},
	{code: 331, name: "KEY_IC", capability: "kich1", key: Insert},
	{code: 332, name: "KEY_EIC", capability: "krmir"},
	{code: 333, name: "KEY_CLEAR", capability: "kclr"},
	{code: 334, name: "KEY_EOS", capability: "ked"},
	{code: 335, name: "KEY_EOL", capability: "kel"},
	{code: 336, name: "KEY_SF", capability: "kind"},
	{code: 337, name: "KEY_SR", capability: "kri"},
	{code: 338, name: "KEY_NPAGE", capability: "knp", key: PageDown},
	{code: 339, name: "KEY_PPAGE", capability: "kpp", key: PageUp},
	{code: 340, name: "KEY_STAB", capability: "khts"},
	{code: 341, name: "KEY_CTAB", capability: "kctab"},
	{code: 342, name: "KEY_CATAB", capability: "ktbc"},
	{code: 343, name: "KEY_ENTER", capability: "kent"},
	{code: 344, name: "KEY_SRESET"},
	{code: 345, name: "KEY_RESET"},
	{code: 346, name: "KEY_PRINT", capability: "kprt"},
	{code: 347, name: "KEY_LL", capability: "kll"},
	{code: 348, name: "KEY_A1", capability: "ka1"},
	{code: 349, name: "KEY_A3", capability: "ka3"},
	{code: 350, name: "KEY_B2", capability: "kb2"},
	{code: 351, name: "KEY_C1", capability: "kc1"},
	{code: 352, name: "KEY_C3", capability: "kc3"},
	{code: 353, name: "KEY_BTAB", capability: "kcbt", key: BackTab},
	{code: 354, name: "KEY_BEG", capability: "kbeg", key: Center},
	{code: 355, name: "KEY_CANCEL", capability: "kcan"},
	{code: 356, name: "KEY_CLOSE", capability: "kclo"},
	{code: 357, name: "KEY_COMMAND", capability: "kcmd"},
	{code: 358, name: "KEY_COPY", capability: "kcpy"},
	{code: 359, name: "KEY_CREATE", capability: "kcrt"},
	{code: 360, name: "KEY_END", capability: "kend", key: End},
	{code: 361, name: "KEY_EXIT", capability: "kext"},
	{code: 362, name: "KEY_FIND", capability: "kfnd"},
	{code: 363, name: "KEY_HELP", capability: "khlp"},
	{code: 364, name: "KEY_MARK", capability: "kmrk"},
	{code: 365, name: "KEY_MESSAGE", capability: "kmsg"},
	{code: 366, name: "KEY_MOVE", capability: "kmov"},
	{code: 367, name: "KEY_NEXT", capability: "knxt"},
	{code: 368, name: "KEY_OPEN", capability: "kopn"},
	{code: 369, name: "KEY_OPTIONS", capability: "kopt"},
	{code: 370, name: "KEY_PREVIOUS", capability: "kprv"},
	{code: 371, name: "KEY_REDO", capability: "krdo"},
	{code: 372, name: "KEY_REFERENCE", capability: "kref"},
	{code: 373, name: "KEY_REFRESH", capability: "krfr"},
	{code: 374, name: "KEY_REPLACE", capability: "krpl"},
	{code: 375, name: "KEY_RESTART", capability: "krst"},
	{code: 376, name: "KEY_RESUME", capability: "kres"},
	{code: 377, name: "KEY_SAVE", capability: "ksav"},
	{code: 378, name: "KEY_SBEG", capability: "kBEG"},
	{code: 379, name: "KEY_SCANCEL", capability: "kCAN"},
	{code: 380, name: "KEY_SCOMMAND", capability: "kCMD"},
	{code: 381, name: "KEY_SCOPY", capability: "kCPY"},
	{code: 382, name: "KEY_SCREATE", capability: "kCRT"},
	{code: 383, name: "KEY_SDC", capability: "kDC"},
	{code: 384, name: "KEY_SDL", capability: "kDL"},
	{code: 385, name: "KEY_SELECT", capability: "kslt"},
	{code: 386, name: "KEY_SEND", capability: "kEND"},
	{code: 387, name: "KEY_SEOL", capability: "kEOL"},
	{code: 388, name: "KEY_SEXIT", capability: "kEXT"},
	{code: 389, name: "KEY_SFIND", capability: "kFND"},
	{code: 390, name: "KEY_SHELP", capability: "kHLP"},
	{code: 391, name: "KEY_SHOME", capability: "kHOM"},
	{code: 392, name: "KEY_SIC", capability: "kIC"},
	{code: 393, name: "KEY_SLEFT", capability: "kLFT"},
	{code: 394, name: "KEY_SMESSAGE", capability: "kMSG"},
	{code: 395, name: "KEY_SMOVE", capability: "kMOV"},
	{code: 396, name: "KEY_SNEXT", capability: "kNXT"},
	{code: 397, name: "KEY_SOPTIONS", capability: "kOPT"},
	{code: 398, name: "KEY_SPREVIOUS", capability: "kPRV"},
	{code: 399, name: "KEY_SPRINT", capability: "kPRT"},
	{code: 400, name: "KEY_SREDO", capability: "kRDO"},
	{code: 401, name: "KEY_SREPLACE", capability: "kRPL"},
	{code: 402, name: "KEY_SRIGHT", capability: "kRIT"},
	{code: 403, name: "KEY_SRSUME", capability: "kRES"},
	{code: 404, name: "KEY_SSAVE", capability: "kSAV"},
	{code: 405, name: "KEY_SSUSPEND", capability: "kSPD"},
	{code: 406, name: "KEY_SUNDO", capability: "kUND"},
	{code: 407, name: "KEY_SUSPEND", capability: "kspd"},
	{code: 408, name: "KEY_UNDO", capability: "kund"},
	{code: 409, name: "KEY_MOUSE", capability: "kmous", key: Mouse},
	{code: 410, name: "KEY_RESIZE", key: Resize},
	// ncurses has none of these, and leaves their numbers free.
	{code: 412, name: "KEY_PASTE", key: Paste},
	{code: 413, name: "KEY_THEME", key: Theme},
	{code: 414, name: "KEY_FOCUS_IN", key: FocusIn},
	{code: 415, name: "KEY_FOCUS_OUT", key: FocusOut},
	{code: 416, name: "KEY_WAKE", key: Wake},
}
