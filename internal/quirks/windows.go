package quirks

// NameOnWindows returns the name under which a Windows program looks up its terminal.
//
// In a console it is normal to have no TERM. mintty, the terminal of Git Bash, sets
// TERM to xterm and removes COLORTERM, which would leave eight colors. Its variable
// may be inherited, and that does no harm here: the output goes to a console first,
// which takes 24-bit color whoever started it.
func NameOnWindows(getenv func(string) string) string {
	name := getenv("TERM")
	borrowsXterm := name == "xterm" || name == "xterm-256color"
	switch {
	case name == "":
		return WindowsConsole
	case borrowsXterm && getenv("TERM_PROGRAM") == "mintty":
		return "mintty"
	}
	return name
}
