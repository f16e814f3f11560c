package tty

import (
	"os"
	"time"

	"golang.org/x/sys/windows"
)

// Closing the console needs no handling, since it takes the modes with it.
func endingSignals() []os.Signal { return []os.Signal{os.Interrupt} }

// raise reaches every process on the console, as the user's Ctrl-C did.
func raise(os.Signal) {
	_ = windows.GenerateConsoleCtrlEvent(windows.CTRL_C_EVENT, 0) // without it the program lives on, intact
}

// startHandler also looks at the sizes, because Windows has no signal for a new one.
func startHandler() {
	go func() {
		var sizes map[*Watcher][2]int
		for tick := time.Tick(200 * time.Millisecond); ; {
			select {
			case sig := <-handler.ending:
				end(sig)
			case <-tick:
				sizes = compareSizes(sizes)
			}
		}
	}()
}

func compareSizes(before map[*Watcher][2]int) map[*Watcher][2]int {
	now := map[*Watcher][2]int{}
	for _, w := range watchers() {
		lines, cols := w.Device.Size()
		now[w] = [2]int{lines, cols}
		if size, seen := before[w]; seen && size != now[w] {
			w.Resized()
		}
	}
	return now
}
