package main

import (
	"bytes"
	"encoding/binary"
	"image"
	"image/draw"
)

// An orientation tells how to turn an image so that it is upright. A camera saves
// its pixels as the sensor lay, and notes the orientation in the file's EXIF data.
type orientation struct {
	transposed   bool // rows become columns
	flipX, flipY bool // the stored image is read from its right, or from its bottom
}

// orientations has those of EXIF by their numbers.
var orientations = map[uint16]orientation{
	2: {flipX: true},
	3: {flipX: true, flipY: true},
	4: {flipY: true},
	5: {transposed: true},
	6: {transposed: true, flipY: true},
	7: {transposed: true, flipX: true, flipY: true},
	8: {transposed: true, flipX: true},
}

// apply returns an upright copy, which is faster to draw again and again than a view.
func (o orientation) apply(stored image.Image) image.Image {
	if o == (orientation{}) {
		return stored
	}
	bounds := stored.Bounds()
	size := bounds.Size()
	if o.transposed {
		size = image.Pt(size.Y, size.X)
	}
	upright := image.NewRGBA(image.Rectangle{Max: size})
	row := image.NewRGBA(image.Rect(0, 0, bounds.Dx(), 1))
	for y := range bounds.Dy() {
		draw.Draw(row, row.Rect, stored, bounds.Min.Add(image.Pt(0, y)), draw.Src)
		for x := range bounds.Dx() {
			to := o.move(image.Pt(x, y), bounds.Size())
			upright.SetRGBA(to.X, to.Y, row.RGBAAt(x, 0))
		}
	}
	return upright
}

// move returns where a pixel of a stored image of that size belongs.
func (o orientation) move(p, size image.Point) image.Point {
	if o.flipX {
		p.X = size.X - 1 - p.X
	}
	if o.flipY {
		p.Y = size.Y - 1 - p.Y
	}
	if o.transposed {
		return image.Pt(p.Y, p.X)
	}
	return p
}

// orientationOf reads that of a file. If it is missing or damaged, the image stays as it is.
func orientationOf(file []byte, format string) orientation {
	switch format {
	case "jpeg":
		return orientationInEXIF(exifOfJPEG(file))
	case "png":
		return orientationInEXIF(exifOfPNG(file))
	}
	return orientation{}
}

// exifOfJPEG looks through the segments before the pixels. Each has 0xff, a
// marker, and a length of two bytes that counts itself.
func exifOfJPEG(file []byte) []byte {
	const signatureSize, padding, app1, startOfScan = 2, 0xff, 0xe1, 0xda
	rest := file[signatureSize:]
	for len(rest) >= 4 && rest[0] == 0xff && rest[1] != startOfScan {
		if rest[1] == padding {
			rest = rest[1:]
			continue
		}
		end := 2 + int(binary.BigEndian.Uint16(rest[2:]))
		if end < 4 || end > len(rest) {
			return nil
		}
		exif, isEXIF := bytes.CutPrefix(rest[4:end], []byte("Exif\x00\x00"))
		if rest[1] == app1 && isEXIF {
			return exif
		}
		rest = rest[end:]
	}
	return nil
}

// exifOfPNG looks through the chunks. Each has a length, a name, its data and a checksum.
func exifOfPNG(file []byte) []byte {
	const signatureSize, headSize, checksumSize = 8, 8, 4
	rest := file[signatureSize:]
	for len(rest) >= headSize+checksumSize {
		length := binary.BigEndian.Uint32(rest)
		if length > uint32(len(rest)-headSize-checksumSize) {
			return nil
		}
		if string(rest[4:headSize]) == "eXIf" {
			return rest[headSize:][:length]
		}
		rest = rest[headSize+length+checksumSize:]
	}
	return nil
}

// orientationInEXIF reads a header of TIFF: the byte order, 42, and the offset of a
// list. That has a count, and entries of a tag, a type, a count and a value.
func orientationInEXIF(exif []byte) orientation {
	const headerSize, entrySize, orientationTag = 8, 12, 0x0112
	if len(exif) < headerSize {
		return orientation{}
	}
	var order binary.ByteOrder = binary.BigEndian
	if string(exif[:2]) == "II" {
		order = binary.LittleEndian
	}
	offset := order.Uint32(exif[4:])
	if offset > uint32(len(exif)-2) {
		return orientation{}
	}
	count := order.Uint16(exif[offset:])
	entries := exif[offset+2:]
	for i := range min(int(count), len(entries)/entrySize) {
		entry := entries[i*entrySize:]
		if order.Uint16(entry) == orientationTag {
			return orientations[order.Uint16(entry[8:])]
		}
	}
	return orientation{}
}
