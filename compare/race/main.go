// Race measures this library beside ncurses, tcell and ultraviolet, and prints
// the tables of docs/performance.md.
//
// A scene writes a script, which is a list of calls. Each contender plays that
// same script on a screen of its own, and the contenders take turns.
//
// It needs a C compiler and Debian's libncurses-dev, ncurses-term, xterm, xvfb
// and xfonts-base.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"runtime"
	"runtime/pprof"
	"slices"
	"strings"

	"github.com/purecurses/curses/compare/internal/live"
)

// settings are the command's flags.
type settings struct {
	lines, cols int
	seed        uint64
	rounds      int
	only        string
	profile     string
	each        bool
}

func main() {
	log.SetFlags(0)
	log.SetPrefix("race: ")
	var set settings
	flag.IntVar(&set.lines, "lines", 50, "screen height")
	flag.IntVar(&set.cols, "cols", 200, "screen width")
	flag.Uint64Var(&set.seed, "seed", 1, "seed of what is drawn")
	flag.IntVar(&set.rounds, "rounds", 7, "take the best of this many rounds")
	flag.StringVar(&set.only, "only", "", "run only these comma-separated `names` of scenes or groups")
	flag.StringVar(&set.profile, "cpuprofile", "", "run this library alone, and write its profile to `file`")
	flag.BoolVar(&set.each, "each", false, "print a row for each library, and not only for the best peer")
	flag.Parse()
	if flag.NArg() > 0 {
		log.Fatal("it takes no arguments; to name scenes, use -only")
	}
	if err := set.run(); err != nil {
		log.Fatal(err)
	}
}

func (set settings) run() error {
	// ncurses needs a pair for each cell of a frame, and has 65,536.
	fits := set.lines >= 12 && set.cols >= 60 && set.lines*set.cols < 1<<16
	if !fits || set.rounds < 1 {
		return errors.New("need at least 12 lines, 60 columns and 1 round, and fewer than 65,536 cells")
	}
	picked, err := pick(set.only)
	if err != nil {
		return err
	}

	runtime.GOMAXPROCS(1) // idle threads would burn CPU time on the contenders' account
	if set.profile != "" {
		file, err := os.Create(set.profile)
		if err != nil {
			return err
		}
		defer file.Close()
		if err := pprof.StartCPUProfile(file); err != nil {
			return err
		}
		defer pprof.StopCPUProfile()
	}

	for _, g := range picked {
		results, err := set.measureGroup(g)
		if err != nil {
			return err
		}
		fmt.Printf("## %s\n\n", g.name)
		if set.each || set.profile != "" {
			fmt.Println(tableOfEach(results))
		} else {
			fmt.Println(tableBesideBest(g, results))
		}
	}
	return nil
}

func (set settings) measureGroup(g group) ([]result, error) {
	var xterm *live.Session
	if g.inXterm {
		terminal, err := live.Find("xterm")
		if err != nil {
			return nil, err
		}
		xterm, err = live.Start(context.Background(), terminal, set.lines, set.cols)
		if err != nil {
			return nil, err
		}
		defer xterm.Close()
	}

	var results []result
	for _, sc := range g.scenes {
		s := sc.script(set.lines, set.cols, set.seed)
		s.terminal = xterm
		field := g.fieldFor(s)
		if set.profile != "" {
			field = field[:1]
		}
		costs, err := measure(s, field, set.rounds)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", sc.name, err)
		}
		results = append(results, result{scene: sc, costs: costs})
	}
	return results, nil
}

// pick returns the groups, with only the scenes that a comma-separated list names.
// An empty list names all.
func pick(list string) ([]group, error) {
	if list == "" {
		return groups, nil
	}
	names := strings.Split(list, ",")
	for _, name := range names {
		known := slices.ContainsFunc(groups, func(g group) bool { return len(g.named(name)) > 0 })
		if !known {
			return nil, fmt.Errorf("no scene or group is called %q", name)
		}
	}
	var picked []group
	for _, g := range groups {
		g.scenes = g.named(names...)
		if len(g.scenes) > 0 {
			picked = append(picked, g)
		}
	}
	return picked, nil
}
