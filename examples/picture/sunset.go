package main

import (
	"image"
	"image/color"
	"math"
)

type shade [3]float64

func (s shade) toward(other shade, share float64) shade {
	for i := range s {
		s[i] += (other[i] - s[i]) * min(max(share, 0), 1)
	}
	return s
}

// sunset paints mountains over a lake, with the smooth gradients that are hard on few colors.
func sunset() image.Image {
	const width, height, shore = 640, 360, 0.66
	img := image.NewRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			u, v := float64(x)/width, float64(y)/height
			s := landscape(u, v/shore)
			if depth := v - shore; depth > 0 {
				ripple := 0.09 * depth * math.Sin(9/(depth+0.12))
				s = landscape(u+ripple, 1-2.4*depth).toward(shade{0, 70, 170}, 0.15+1.5*depth)
			}
			img.SetRGBA(x, y, color.RGBA{R: uint8(s[0]), G: uint8(s[1]), B: uint8(s[2]), A: 255})
		}
	}
	return img
}

// landscape returns the color at u across and v down, both from 0 to 1.
func landscape(u, v float64) shade {
	s := shade{20, 30, 150}.toward(shade{220, 60, 150}, v/0.5).toward(shade{255, 168, 64}, (v-0.38)/0.4)
	sun := math.Hypot((u-0.62)*2.7, v-0.55)
	s = s.toward(shade{255, 214, 110}, 1.6*math.Exp(-7*sun)).toward(shade{255, 250, 214}, (0.16-sun)*70)
	for i, rock := range []shade{{150, 60, 150}, {76, 30, 130}, {10, 10, 30}} {
		n := float64(i)
		ridge := 0.66 + 0.11*n + 0.09*math.Sin(u*(7+2*n)+2.1*n+3.3) + 0.035*math.Sin(u*23+4*n) + 0.012*math.Sin(u*61+n)
		s = s.toward(rock, (v-ridge)*120)
	}
	return s
}
