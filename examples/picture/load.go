package main

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/draw"
	_ "image/gif"
	_ "image/jpeg"
	_ "image/png"
	"io"
	"os"
)

const (
	maxFileSize = 128 << 20
	maxPixels   = 64 << 20
)

func load(path string) (image.Image, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	img, err := decode(f)
	if err != nil {
		return nil, fmt.Errorf("%q: %w", path, err)
	}
	return img, nil
}

// decode returns the picture as it is meant to be seen. It reads the header first,
// since a small file can claim an enormous size.
func decode(r io.Reader) (image.Image, error) {
	limited := &io.LimitedReader{R: r, N: maxFileSize}
	explain := func(err error) error {
		switch {
		case errors.As(err, new(*os.PathError)):
			return err
		case limited.N == 0:
			return fmt.Errorf("the file is past the limit of %d MiB", maxFileSize>>20)
		case errors.Is(err, image.ErrFormat):
			return errors.New("not a PNG, JPEG or GIF")
		}
		return fmt.Errorf("the picture is damaged: %w", err)
	}
	var file bytes.Buffer
	size, format, err := image.DecodeConfig(io.TeeReader(limited, &file))
	if err != nil {
		return nil, explain(err)
	}
	if size.Width < 1 || size.Height < 1 || size.Width > maxPixels/size.Height {
		return nil, fmt.Errorf("it has %d×%d pixels; this program shows from 1 to %d in all", size.Width, size.Height, maxPixels)
	}
	if _, err := file.ReadFrom(limited); err != nil {
		return nil, explain(err)
	}
	img, _, err := image.Decode(bytes.NewReader(file.Bytes()))
	if err != nil {
		return nil, explain(err)
	}
	img = onCanvas(img, image.Rect(0, 0, size.Width, size.Height))
	return orientationOf(file.Bytes(), format).apply(img), nil
}

// onCanvas leaves the rest transparent where a frame covers only a part of its
// picture, as the first of a GIF may.
func onCanvas(frame image.Image, whole image.Rectangle) image.Image {
	if frame.Bounds() == whole {
		return frame
	}
	canvas := image.NewRGBA(whole)
	draw.Draw(canvas, frame.Bounds(), frame, frame.Bounds().Min, draw.Src)
	return canvas
}
