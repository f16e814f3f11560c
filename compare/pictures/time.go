package main

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"image"
	"image/draw"
	"image/jpeg"
	"io"
	"math"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/purecurses/curses"
)

const rounds = 9

// A task is a way to get a photograph onto the terminal.
type task struct {
	name string
	run  func() error
}

// printTimes prints how long a photograph of 12 megapixels takes, in the best round.
func printTimes(path string) error {
	img, err := load(path)
	if err != nil {
		return err
	}
	dir, err := os.MkdirTemp("", "pictures")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	tasks, err := tasksFor(enlarge(img, 4000, 3000), dir)
	if err != nil {
		return err
	}

	best := slices.Repeat([]time.Duration{math.MaxInt64}, len(tasks))
	for range rounds {
		for i, t := range tasks {
			start := time.Now()
			if err := t.run(); err != nil {
				return fmt.Errorf("%s: %w", t.name, err)
			}
			best[i] = min(best[i], time.Since(start))
		}
	}
	fmt.Println("| 12 megapixels | ms |")
	fmt.Println("| --- | ---: |")
	for i, t := range tasks {
		fmt.Printf("| %s | %d |\n", t.name, best[i].Milliseconds())
	}
	return nil
}

// tasksFor saves the photograph in dir. chafa only takes files, so to show its time
// without decoding it gets an X window dump, which holds plain pixels.
func tasksFor(photo *image.RGBA, dir string) ([]task, error) {
	var compressed bytes.Buffer
	if err := jpeg.Encode(&compressed, photo, &jpeg.Options{Quality: 90}); err != nil {
		return nil, err
	}
	jpegPath := filepath.Join(dir, "photo.jpg")
	dumpPath := filepath.Join(dir, "photo.xwd")
	err := errors.Join(os.WriteFile(jpegPath, compressed.Bytes(), 0o600), os.WriteFile(dumpPath, windowDump(photo), 0o600))
	if err != nil {
		return nil, err
	}
	decoded, err := load(jpegPath)
	if err != nil {
		return nil, err
	}

	size := image.Pt(cols, lines)
	show := func(img image.Image) error { return drawOurs(io.Discard, img, size, curses.DepthRGB, func() {}) }
	decodeAndDraw := func() error {
		img, err := load(jpegPath)
		if err != nil {
			return err
		}
		return show(img)
	}
	return []task{
		{"`Draw`, from plain pixels", func() error { return show(photo) }},
		{"chafa, from plain pixels", func() error { return chafa(dumpPath, size, curses.DepthRGB).Run() }},
		{"`Draw`, from a decoded JPEG", func() error { return show(decoded) }},
		{"`image/jpeg` and `Draw`, from a JPEG file", decodeAndDraw},
		{"chafa, from a JPEG file", func() error { return chafa(jpegPath, size, curses.DepthRGB).Run() }},
	}, nil
}

// enlarge repeats img as tiles, so that it has as much detail as a photograph of that size.
func enlarge(img image.Image, width, height int) *image.RGBA {
	large := image.NewRGBA(image.Rect(0, 0, width, height))
	tile := img.Bounds()
	for y := 0; y < height; y += tile.Dy() {
		for x := 0; x < width; x += tile.Dx() {
			draw.Draw(large, image.Rect(x, y, width, height), img, tile.Min, draw.Src)
		}
	}
	return large
}

// windowDump returns img in the format of xwd, version 7.
func windowDump(img *image.RGBA) []byte {
	const headerSize, version, zPixmap, bigEndian, trueColor = 104, 7, 2, 1, 4
	width, height := uint32(img.Rect.Dx()), uint32(img.Rect.Dy())
	header := [headerSize / 4]uint32{
		headerSize, version, zPixmap, 24, width, height, 0, bigEndian, 32, bigEndian, 32, 32, 4 * width,
		trueColor, 0xff0000, 0x00ff00, 0x0000ff, 8, 256, 0, width, height,
	}
	var dump []byte
	for _, field := range header {
		dump = binary.BigEndian.AppendUint32(dump, field)
	}
	for pixel := range slices.Chunk(img.Pix, 4) {
		dump = append(dump, 0, pixel[0], pixel[1], pixel[2])
	}
	return dump
}
