// Race measures the curses library side by side with ncurses, tcell and
// ultraviolet. See docs/performance.md.
package main

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"runtime/pprof"
	"slices"
	"strings"

	"golang.org/x/sys/unix"
)

const (
	term       = "xterm-256color"
	ours       = "ours"
	dumpFrames = 20
)

// A contender is a library in the race.
type contender struct {
	name    string
	open    func(*script, *sink) (screen, error)
	pairs   bool // has a table of color pairs
	reduces bool // shows 24-bit colors on a terminal with 256
	cgo     bool // bypasses the Go heap, and sink.Write
}

var contenders = []contender{
	{name: "ncurses", open: openNcurses, pairs: true, cgo: true},
	{name: "tcell", open: openTcell, reduces: true},
	{name: "ultraviolet", open: openUltraviolet, reduces: true},
	{name: ours, open: openOurs, pairs: true, reduces: true},
}

// A screen is a contender's open terminal.
type screen interface {
	play([]op) error
	close() error
}

// A sink counts output, and keeps it if it has a file.
type sink struct {
	n    int64
	file *os.File
}

func (s *sink) Write(p []byte) (int, error) {
	if s.file != nil {
		return s.file.Write(p)
	}
	s.n += int64(len(p))
	return len(p), nil
}

func (s *sink) size() int64 {
	if s.file != nil {
		s.n, _ = s.file.Seek(0, io.SeekCurrent) // cannot fail on a regular file
	}
	return s.n
}

// A result is the cost of one frame.
type result struct {
	Micros float64  `json:"us"`
	Bytes  float64  `json:"bytes"`
	Allocs *float64 `json:"allocs"` // nil if not known
}

func main() {
	var (
		lines   = flag.Int("lines", 50, "screen height")
		cols    = flag.Int("cols", 200, "screen width")
		seed    = flag.Uint64("seed", 1, "seed of the frame content")
		rounds  = flag.Int("rounds", 5, "take the best of this many rounds")
		only    = flag.String("only", "", "run only these comma-separated `workloads`")
		dir     = flag.String("dump", "", "also write the output of the first 20 frames to `dir`")
		profile = flag.String("cpuprofile", "", "run this library alone, and write its profile to `file`")
		asJSON  = flag.Bool("json", false, "print JSON instead of a table")
	)
	log.SetFlags(0)
	log.SetPrefix("race: ")
	flag.Parse()
	if *lines < 10 || *cols < 60 || *lines**cols >= 1<<16 || *rounds < 1 {
		log.Fatal("need at least 10 lines, 60 columns and 1 round, and under 65536 cells")
	}
	picked, err := pick(*only)
	if err != nil {
		log.Fatal(err)
	}

	os.Setenv("LC_ALL", "C.UTF-8")
	runtime.GOMAXPROCS(1) // idle threads would burn CPU time on the contenders' account

	if *profile != "" {
		f, err := os.Create(*profile)
		if err != nil {
			log.Fatal(err)
		}
		if err := pprof.StartCPUProfile(f); err != nil {
			log.Fatal(err)
		}
		defer pprof.StopCPUProfile()
	}

	results := map[string]map[string]result{}
	for _, w := range picked {
		s := w.script(*lines, *cols, *seed)
		field := slices.DeleteFunc(slices.Clone(contenders), func(c contender) bool {
			return s.evicts && !c.pairs || s.reduced && !c.reduces || *profile != "" && c.name != ours
		})
		if *dir != "" {
			for _, c := range field {
				if err := c.dump(s, filepath.Join(*dir, w.name+"."+c.name+".out")); err != nil {
					log.Fatalf("%s: %s: %v", w.name, c.name, err)
				}
			}
		}
		if results[w.name], err = race(s, field, *rounds); err != nil {
			log.Fatalf("%s: %v", w.name, err)
		}
	}
	if *asJSON {
		err = json.NewEncoder(os.Stdout).Encode(results)
	} else {
		_, err = fmt.Print(table(results))
	}
	if err != nil {
		log.Fatal(err)
	}
}

// pick returns the workloads named in a comma-separated list, or all of them.
func pick(list string) ([]workload, error) {
	if list == "" {
		return workloads, nil
	}
	var picked []workload
	for name := range strings.SplitSeq(list, ",") {
		i := slices.IndexFunc(workloads, func(w workload) bool { return w.name == name })
		if i < 0 {
			return nil, fmt.Errorf("no workload %q", name)
		}
		picked = append(picked, workloads[i])
	}
	return picked, nil
}

// race lets the contenders take turns at s and returns the best round of each.
func race(s *script, field []contender, rounds int) (map[string]result, error) {
	best := map[string]result{}
	for round := range rounds {
		for _, c := range field {
			r, err := c.run(s, &sink{})
			if err != nil {
				return nil, fmt.Errorf("%s: %w", c.name, err)
			}
			if round == 0 || r.Micros < best[c.name].Micros {
				best[c.name] = r
			}
		}
	}
	for _, c := range field {
		if c.cgo {
			n, err := c.countBytes(s)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", c.name, err)
			}
			best[c.name] = result{Micros: best[c.name].Micros, Bytes: n}
		}
	}
	return best, nil
}

// run plays s on a fresh screen and measures the frames after the warm-up.
func (c contender) run(s *script, out *sink) (r result, err error) {
	if s.reopens > 0 {
		return measure(out, s.reopens, func() (err error) {
			for i := 0; i < s.reopens && err == nil; i++ {
				err = c.withScreen(s, out, s.len(), func(screen) error { return nil })
			}
			return err
		})
	}
	err = c.withScreen(s, out, s.warm, func(scr screen) (err error) {
		r, err = measure(out, s.len()-s.warm, func() error { return scr.play(s.frames(s.warm, s.len())) })
		return err
	})
	return r, err
}

// withScreen opens a screen, plays the first n frames, calls then, and closes it.
func (c contender) withScreen(s *script, out *sink, n int, then func(screen) error) error {
	scr, err := c.open(s, out)
	if err != nil {
		return err
	}
	if err = scr.play(s.frames(0, n)); err == nil {
		err = then(scr)
	}
	return errors.Join(err, scr.close())
}

// countBytes runs s into a temporary file and returns the bytes per frame.
func (c contender) countBytes(s *script) (float64, error) {
	f, err := os.CreateTemp("", "race")
	if err != nil {
		return 0, err
	}
	defer os.Remove(f.Name())
	defer f.Close()
	r, err := c.run(s, &sink{file: f})
	return r.Bytes, err
}

// dump writes the output of the first frames of s to a file. It leaves out
// the output of closing, which would wipe the screen.
func (c contender) dump(s *script, name string) error {
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return err
	}
	f, err := os.Create(name)
	if err != nil {
		return err
	}
	out, size := &sink{file: f}, int64(0)
	err = c.withScreen(s, out, min(dumpFrames, s.len()), func(screen) error {
		size = out.size()
		return nil
	})
	return errors.Join(err, f.Truncate(size), f.Close())
}

// measure returns the cost of play, divided among its frames.
func measure(out *sink, frames int, play func() error) (result, error) {
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	size, start := out.size(), cpuMicros()
	err := play()
	micros := cpuMicros() - start
	runtime.ReadMemStats(&after)
	n := float64(frames)
	return result{
		Micros: micros / n,
		Bytes:  float64(out.size()-size) / n,
		Allocs: new(float64(after.Mallocs-before.Mallocs) / n),
	}, err
}

// cpuMicros returns the user and system time of the whole process, so the
// garbage collector's work counts.
func cpuMicros() float64 {
	var t unix.Timespec
	if err := unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &t); err != nil {
		panic(err)
	}
	return float64(t.Nano()) / 1e3
}

// table lays out the results, with the ratios of ours to the best peer.
func table(results map[string]map[string]result) string {
	var b strings.Builder
	fmt.Fprintf(&b, "%-11s %-12s %10s %12s %13s\n", "workload", "contender", "µs/frame", "bytes/frame", "allocs/frame")
	for _, w := range workloads {
		micros, bytes := math.Inf(1), math.Inf(1)
		for _, c := range contenders { // the peers come first
			r, ok := results[w.name][c.name]
			if !ok {
				continue
			}
			allocs := "-"
			if r.Allocs != nil {
				allocs = fmt.Sprintf("%.1f", *r.Allocs)
			}
			fmt.Fprintf(&b, "%-11s %-12s %10.2f %12.1f %13s", w.name, c.name, r.Micros, r.Bytes, allocs)
			if c.name == ours {
				fmt.Fprintf(&b, "   of best peer: time %s, bytes %s", ratio(r.Micros, micros), ratio(r.Bytes, bytes))
			}
			b.WriteByte('\n')
			micros, bytes = min(micros, r.Micros), min(bytes, r.Bytes)
		}
	}
	if results["pairs"] != nil {
		b.WriteString("\nA frame of pairs is 1000 calls: read its µs/frame as ns/call.\n")
	}
	return b.String()
}

func ratio(a, b float64) string {
	if b == 0 || math.IsInf(b, 0) {
		return "-"
	}
	return fmt.Sprintf("%.3f×", a/b)
}
