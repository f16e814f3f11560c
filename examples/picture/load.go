package main

import (
	"bytes"
	"errors"
	"fmt"
	"image"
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
	picture, err := decode(f)
	if err != nil {
		return nil, fmt.Errorf("%q: %w", path, err)
	}
	return picture, nil
}

// decode reads the header first, since a small file can claim an enormous size.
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
	var header bytes.Buffer
	size, _, err := image.DecodeConfig(io.TeeReader(limited, &header))
	if err != nil {
		return nil, explain(err)
	}
	if size.Width < 1 || size.Height < 1 || size.Width > maxPixels/size.Height {
		return nil, fmt.Errorf("it has %d×%d pixels; this program shows from 1 to %d in all", size.Width, size.Height, maxPixels)
	}
	picture, _, err := image.Decode(io.MultiReader(&header, limited))
	if err != nil {
		return nil, explain(err)
	}
	if picture.Bounds().Empty() {
		return nil, errors.New("the picture has no pixels")
	}
	return picture, nil
}
