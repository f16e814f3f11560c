package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// A measurement is a figure of a cost that is shown beside the best peer's.
type measurement struct {
	heading string
	of      func(cost) float64
}

var (
	cpuTime   = measurement{"CPU, µs", func(c cost) float64 { return c.cpu }}
	bytesSent = measurement{"Bytes", func(c cost) float64 { return c.bytes }}
	xtermTime = measurement{"In xterm, µs", func(c cost) float64 { return c.xterm }}
)

// tableBesideBest lays out each figure of this library beside the lowest of a peer, in Markdown.
func tableBesideBest(g group, results []result) string {
	measurements := []measurement{cpuTime, bytesSent}
	if g.inXterm {
		measurements = append(measurements, xtermTime)
	}
	peerHeading := g.field[1].name
	severalPeers := len(g.field) > 2
	if severalPeers {
		peerHeading = "Best peer"
	}

	headings := []string{"Scene"}
	for _, m := range measurements {
		headings = append(headings, m.heading, peerHeading, "Ratio")
	}
	table := heading(append(headings, "Allocations"))
	for _, r := range results {
		our, peers := r.costs[0], r.costs[1:]
		cells := []string{r.name}
		for _, m := range measurements {
			best := slices.MinFunc(peers, func(a, b cost) int { return cmp.Compare(m.of(a), m.of(b)) })
			theirs := figure(m.of(best))
			if severalPeers && m.of(best) > 0 {
				theirs = best.name + " " + theirs
			}
			cells = append(cells, figure(m.of(our)), theirs, ratio(m.of(our), m.of(best)))
		}
		table += row(append(cells, allocations(our)))
	}
	return table
}

// tableOfEach lays out a row for each scene and contender, in Markdown.
func tableOfEach(results []result) string {
	table := heading([]string{"Scene", "Library", cpuTime.heading, bytesSent.heading, "Allocations"})
	for _, r := range results {
		for _, c := range r.costs {
			table += row([]string{r.name, c.name, figure(c.cpu), figure(c.bytes), allocations(c)})
		}
	}
	return table
}

// heading aligns all columns but the first to the right.
func heading(names []string) string {
	return row(names) + "| --- |" + strings.Repeat(" ---: |", len(names)-1) + "\n"
}

func row(cells []string) string { return "| " + strings.Join(cells, " | ") + " |\n" }

func allocations(c cost) string {
	if c.inC {
		return ""
	}
	return fmt.Sprintf("%.0f", c.allocations)
}

// figure returns n with three digits, or with all that stand before the point.
func figure(n float64) string {
	if n < 100 {
		return fmt.Sprintf("%.3g", n)
	}
	return fmt.Sprintf("%.0f", n)
}

func ratio(ours, theirs float64) string {
	switch {
	case theirs == 0:
		return ""
	case ours/theirs < 0.01:
		return fmt.Sprintf("%.3f", ours/theirs)
	}
	return fmt.Sprintf("%.2f", ours/theirs)
}
