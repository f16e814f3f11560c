package main

import (
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"runtime"
	"time"

	"golang.org/x/sys/unix"
)

// A result is what a scene costs this library, and then each of its peers.
type result struct {
	scene
	costs []cost
}

// A cost is that of one frame. Times are in microseconds.
type cost struct {
	contender
	cpu, bytes, allocations float64
	xterm                   float64 // from the first call until xterm has read the output
}

// measure returns the cost of s to each contender. They take turns, and the best round counts.
func measure(s *script, field []contender, rounds int) ([]cost, error) {
	costs := make([]cost, len(field))
	for i, c := range field {
		costs[i] = cost{contender: c, cpu: math.Inf(1), allocations: math.Inf(1), xterm: math.Inf(1)}
	}
	inTurns := func(rounds int, step func(*cost, *script) error) error {
		for n := range rounds * len(costs) {
			c := &costs[n%len(costs)]
			if err := step(c, s); err != nil {
				return fmt.Errorf("%s: %w", c.name, err)
			}
		}
		return nil
	}

	err := inTurns(1, (*cost).countBytes)
	if err == nil {
		err = inTurns(rounds, (*cost).timeCPU)
	}
	if err == nil && s.terminal != nil {
		err = inTurns(rounds, (*cost).timeXterm)
	}
	return costs, err
}

// A moment is the start or the stop of the timed frames.
type moment int

const (
	atStart moment = iota
	atStop
)

// A span is a counter's value at the two moments.
type span [2]float64

func (v span) perFrame(s *script) float64 {
	return (v[atStop] - v[atStart]) / float64(s.timedFrames())
}

// run plays s on a new screen, and calls mark at the two moments.
func (c contender) run(s *script, out *os.File, mark func(moment) error) error {
	if s.reopens > 0 {
		return c.reopen(s, out, mark)
	}
	p, err := c.open(s, out)
	if err != nil {
		return err
	}
	warm := s.ends[s.warm]
	err = errors.Join(p.play(s.calls[:warm]), mark(atStart))
	if err == nil {
		err = errors.Join(p.play(s.calls[warm:]), mark(atStop))
	}
	return errors.Join(err, p.close())
}

// reopen is run for a script whose opening and closing are timed too.
func (c contender) reopen(s *script, out *os.File, mark func(moment) error) error {
	if err := mark(atStart); err != nil {
		return err
	}
	for range s.reopens {
		p, err := c.open(s, out)
		if err != nil {
			return err
		}
		err = errors.Join(p.play(s.calls), p.close())
		if err != nil {
			return err
		}
	}
	return mark(atStop)
}

func (c *cost) countBytes(s *script) error {
	file, err := os.CreateTemp("", "race")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	defer file.Close()
	var bytes span
	err = c.run(s, file, func(m moment) error {
		size, err := file.Seek(0, io.SeekCurrent)
		bytes[m] = float64(size)
		return err
	})
	c.bytes = bytes.perFrame(s)
	return err
}

// timeCPU takes the time of the whole process, so the garbage collector's work counts.
func (c *cost) timeCPU(s *script) error {
	null, err := os.OpenFile(os.DevNull, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer null.Close()
	var cpu, mallocs span
	var memory runtime.MemStats
	var clock unix.Timespec
	err = c.run(s, null, func(m moment) error {
		if m == atStart { // collecting and reading the statistics take time, which must not count
			runtime.GC()
			runtime.ReadMemStats(&memory)
		}
		err := unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &clock)
		if m == atStop {
			runtime.ReadMemStats(&memory)
		}
		cpu[m] = float64(clock.Nano()) / 1e3
		mallocs[m] = float64(memory.Mallocs)
		return err
	})
	c.cpu = min(c.cpu, cpu.perFrame(s))
	c.allocations = min(c.allocations, mallocs.perFrame(s))
	return err
}

// timeXterm ends when xterm answers a question that follows the last frame.
func (c *cost) timeXterm(s *script) error {
	start := time.Now()
	var micros span
	err := c.run(s, s.terminal.TTY, func(m moment) error {
		_, err := s.terminal.Send("")
		micros[m] = float64(time.Since(start).Microseconds())
		return err
	})
	c.xterm = min(c.xterm, micros.perFrame(s))
	return err
}
