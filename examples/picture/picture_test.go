package main

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/gif"
	"image/jpeg"
	"image/png"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/purecurses/curses"
	"github.com/purecurses/curses/cursestest"
)

// flag4 is orange over blue on the left, and on the right nothing over white.
func flag4() image.Image {
	picture := image.NewNRGBA(image.Rect(0, 0, 2, 2))
	picture.Set(0, 0, color.NRGBA{255, 135, 0, 255})
	picture.Set(0, 1, color.NRGBA{0, 0, 255, 255})
	picture.Set(1, 1, color.White)
	return picture
}

func TestStepsThroughTheDepths(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 2, 50, curses.WithEnv([]string{"COLORTERM=truecolor"}))
	term.Run(func(s *curses.Screen) error { return view(s, "a\x1b[2J.png", flag4()) })
	term.Expect(strings.Repeat(" ", 24)+"▀▄", " q quit   d depth: 24-bit color   2x2   a^[[2J.png")
	for _, want := range []cursestest.Cell{
		{Text: "▀", FG: curses.RGB(255, 135, 0), BG: curses.RGB(0, 0, 255)},
		{Text: "▀", FG: 208, BG: 21},
		{Text: "▀", FG: 9, BG: 4},
		{Text: "▀", FG: 1, BG: 4},
		{Text: "▀", FG: curses.ColorDefault, BG: curses.ColorDefault},
		{Text: "▀", FG: curses.RGB(255, 135, 0), BG: curses.RGB(0, 0, 255)},
	} {
		if got := term.Cell(0, 24); got != want {
			t.Errorf("%s: got %+v, want %+v", term.Lines()[1], got, want)
		}
		term.Type("d")
	}
}

func TestRefitsOnResize(t *testing.T) {
	term := cursestest.New(t, "xterm-256color", 24, 80)
	term.Run(func(s *curses.Screen) error { return view(s, "flag", flag4()) })
	term.Resize(3, 8)
	term.Expect("  ▀▀", "  ▀▀▀▀", " q quit")
	term.Resize(1, 1)
	term.Type("q")
	if err := term.Wait(); err != nil {
		t.Error(err)
	}
}

func TestDecodes(t *testing.T) {
	for name, encode := range map[string]func(io.Writer, image.Image) error{
		"PNG":  png.Encode,
		"JPEG": func(w io.Writer, m image.Image) error { return jpeg.Encode(w, m, nil) },
		"GIF":  func(w io.Writer, m image.Image) error { return gif.Encode(w, m, nil) },
	} {
		var file bytes.Buffer
		if err := encode(&file, sunset()); err != nil {
			t.Fatal(err)
		}
		if _, err := decode(bytes.NewReader(file.Bytes()[:file.Len()/2])); err == nil || !strings.Contains(err.Error(), "damaged") {
			t.Errorf("half a %s: %v", name, err)
		}
		if picture, err := decode(&file); err != nil || picture.Bounds().Dx() != 640 {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestRefusesBadFiles(t *testing.T) {
	for file, want := range map[string]string{
		"":                                   "not a PNG, JPEG or GIF",
		"some text":                          "not a PNG, JPEG or GIF",
		"GIF89a\xff\xff\xff\xff\x00\x00\x00": "65535×65535 pixels",
	} {
		if _, err := decode(strings.NewReader(file)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", file, err, want)
		}
	}
}

// exifWith returns EXIF data with a camera's make, and then an orientation.
func exifWith(order binary.AppendByteOrder, mark string, orientation uint16) []byte {
	exif := order.AppendUint32(order.AppendUint16([]byte(mark), 42), 8)
	exif = order.AppendUint16(exif, 2)
	for _, entry := range [][3]uint16{{0x010f, 2, 0}, {0x0112, 3, orientation}} {
		exif = order.AppendUint16(order.AppendUint16(exif, entry[0]), entry[1])
		exif = order.AppendUint16(order.AppendUint32(exif, 1), entry[2])
		exif = append(exif, 0, 0)
	}
	return append(exif, 0, 0, 0, 0)
}

// lettered has 3 by 2 squares of 8 pixels, which get lighter from a to f.
func lettered() image.Image {
	img := image.NewGray(image.Rect(0, 0, 24, 16))
	for i := range img.Pix {
		img.Pix[i] = uint8(20 + 40*(i%24/8+i/24/8*3))
	}
	return img
}

func lettersOf(img image.Image) string {
	var letters []byte
	for y := 4; y < img.Bounds().Dy(); y += 8 {
		for x := 4; x < img.Bounds().Dx(); x += 8 {
			letters = append(letters, 'a'+color.GrayModel.Convert(img.At(x, y)).(color.Gray).Y/40)
		}
		letters = append(letters, ' ')
	}
	return strings.TrimSpace(string(letters))
}

// jpegWith puts other segments and padding before the EXIF data.
func jpegWith(exif []byte) []byte {
	var file bytes.Buffer
	jpeg.Encode(&file, lettered(), nil)
	head := []byte("\xff\xd8\xff\xe1\x00\x05xmp\xff\xff\xe1")
	head = binary.BigEndian.AppendUint16(head, uint16(8+len(exif)))
	return slices.Concat(head, []byte("Exif\x00\x00"), exif, file.Bytes()[2:])
}

func pngWith(exif []byte) []byte {
	const headerEnd = 33
	var file bytes.Buffer
	png.Encode(&file, lettered())
	chunk := binary.BigEndian.AppendUint32(nil, uint32(len(exif)))
	chunk = append(append(chunk, "eXIf"...), exif...)
	chunk = binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
	return slices.Insert(file.Bytes(), headerEnd, chunk...)
}

func TestTurnsAPhotoUpright(t *testing.T) {
	for n, want := range []string{
		"abc def", "abc def", "cba fed", "fed cba", "def abc", "ad be cf", "da eb fc", "fc eb da", "cf be ad", "abc def",
	} {
		big := exifWith(binary.BigEndian, "MM", uint16(n))
		little := exifWith(binary.LittleEndian, "II", uint16(n))
		for i, file := range [][]byte{jpegWith(big), jpegWith(little), pngWith(big)} {
			img, err := decode(bytes.NewReader(file))
			if err != nil {
				t.Fatal(err)
			}
			if got := lettersOf(img); got != want {
				t.Errorf("orientation %d in file %d gives %q, want %q", n, i, got, want)
			}
		}
	}
}

func TestShowsAPhotoWithDamagedEXIFAsItIs(t *testing.T) {
	whole := exifWith(binary.BigEndian, "MM", 6)
	damaged := [][]byte{[]byte("MM\x00*\xff\xff\xff\xff")}
	for size := range len(whole) - 4 {
		damaged = append(damaged, whole[:size])
	}
	for _, exif := range damaged {
		img, err := decode(bytes.NewReader(jpegWith(exif)))
		if err != nil || lettersOf(img) != "abc def" {
			t.Errorf("%q: the picture is turned, or has the error %v", exif, err)
		}
	}
}

func TestShowsAllOfAGIFWhoseFirstFrameIsSmall(t *testing.T) {
	colors := color.Palette{color.White, color.Black}
	var file bytes.Buffer
	gif.EncodeAll(&file, &gif.GIF{
		Image:  []*image.Paletted{image.NewPaletted(image.Rect(3, 1, 4, 2), colors)},
		Delay:  []int{0},
		Config: image.Config{ColorModel: colors, Width: 6, Height: 4},
	})
	img, err := decode(&file)
	if err != nil {
		t.Fatal(err)
	}
	inside, outside := curses.ColorOf(img.At(3, 1)), curses.ColorOf(img.At(0, 0))
	if img.Bounds() != image.Rect(0, 0, 6, 4) || inside != curses.RGB(255, 255, 255) || outside != curses.ColorDefault {
		t.Errorf("the bounds are %v, with %v in the frame and %v around it", img.Bounds(), inside, outside)
	}
}
