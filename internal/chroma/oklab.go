package chroma

import "math"

// A Lab is a color in Björn Ottosson's OKLab space, where distance follows
// what the eye sees. L runs from 0 for black to 1 for white.
type Lab struct{ L, A, B float64 }

// linear maps an sRGB component to its share of full light. It never changes.
var linear = func() (table [256]float64) {
	for i := range table {
		v := float64(i) / 255
		if v <= 0.04045 {
			table[i] = v / 12.92
		} else {
			table[i] = math.Pow((v+0.055)/1.055, 2.4)
		}
	}
	return table
}()

// encode is the inverse of linear. It clips light that sRGB cannot show.
func encode(light float64) uint8 {
	v := 12.92 * light
	if light > 0.0031308 {
		v = 1.055*math.Pow(light, 1/2.4) - 0.055
	}
	return uint8(math.Round(255 * min(max(v, 0), 1)))
}

// light returns the share of full light in each component of c.
func (c RGB) light() (r, g, b float64) {
	return linear[uint8(c>>16)], linear[uint8(c>>8)], linear[uint8(c)]
}

// Lab converts c.
func (c RGB) Lab() Lab {
	var lab [1]Lab
	convertEach([]RGB{c}, lab[:])
	return lab[0]
}

// convertEach converts colors by way of what the eye's long, medium and short cones receive.
// Until the last step labs hold that. Short loops let the processor overlap more colors.
func convertEach(colors []RGB, labs []Lab) {
	labs = labs[:len(colors)]
	for i, c := range colors {
		r, g, b := c.light()
		labs[i].L = 0.4122214708*r + 0.5363325363*g + 0.0514459929*b
		labs[i].A = 0.2119034982*r + 0.6806995451*g + 0.1073969566*b
		labs[i].B = 0.0883024619*r + 0.2817188376*g + 0.6299787005*b
	}
	for i := range labs {
		c := &labs[i]
		c.L, c.A, c.B = cubeRoot(c.L), cubeRoot(c.A), cubeRoot(c.B)
	}
	for i := range labs {
		long, medium, short := labs[i].L, labs[i].A, labs[i].B
		labs[i].L = 0.2104542553*long + 0.7936177850*medium - 0.0040720468*short
		labs[i].A = 1.9779984951*long - 2.4285922050*medium + 0.4505937099*short
		labs[i].B = 0.0259040371*long + 0.7827717662*medium - 0.8086757660*short
	}
}

// RGB converts c, clipping each component.
func (c Lab) RGB() RGB {
	long := cube(c.L + 0.3963377774*c.A + 0.2158037573*c.B)
	medium := cube(c.L - 0.1055613458*c.A - 0.0638541728*c.B)
	short := cube(c.L - 0.0894841775*c.A - 1.2914855480*c.B)
	return Pack(
		encode(4.0767416621*long-3.3077115913*medium+0.2309699292*short),
		encode(-1.2684380046*long+2.6097574011*medium-0.3413193965*short),
		encode(-0.0041960863*long-0.7034186147*medium+1.7076147010*short),
	)
}

func cube(x float64) float64 { return x * x * x }

// A float64 has this many bits of fraction. The first few pick a piece of rootPieces.
const (
	fractionBits = 52
	pieceBits    = 7
	restBits     = fractionBits - pieceBits
)

// rootPieces holds the cube root from 1 to 2, as a polynomial for each piece. That takes
// the rest of the fraction as a whole number, counted from the piece's middle. It never changes.
var rootPieces = func() (pieces [1 << pieceBits][5]float64) {
	for i := range pieces {
		middle := 1 + (float64(i)+0.5)/(1<<pieceBits)
		step := 1 / middle / (1 << fractionBits)
		term := math.Cbrt(middle)
		for power := range pieces[i] { // the binomial series
			pieces[i][power] = term
			term *= step * (1.0/3 - float64(power)) / float64(power+1)
		}
	}
	return pieces
}()

// exponentRoots holds the cube roots of the powers of two, by the last five bits of their
// stored exponent. That of 0 is at 0, which leaves room for 2⁻³⁰ to 1. It never changes.
var exponentRoots = func() (roots [32]float64) {
	for i := 1; i < len(roots); i++ {
		roots[i] = math.Cbrt(math.Ldexp(1, i-31))
	}
	return roots
}()

// cubeRoot is math.Cbrt to 13 digits, for the light of a cone: 0, or from 2⁻³⁰ to below 2.
// It has no division and no branch, and is small enough to inline.
func cubeRoot(x float64) float64 {
	bits := math.Float64bits(x)
	p := &rootPieces[bits>>restBits%(1<<pieceBits)]
	t := float64(int64(bits%(1<<restBits)) - 1<<(restBits-1))
	return (p[0] + t*(p[1]+t*(p[2]+t*(p[3]+t*p[4])))) * exponentRoots[bits>>fractionBits%32]
}

func (c Lab) squaredDistance(d Lab) float64 {
	l := c.L - d.L
	a := c.A - d.A
	b := c.B - d.B
	return l*l + a*a + b*b
}

// chroma returns how far c is from gray.
func (c Lab) chroma() float64 { return math.Sqrt(c.A*c.A + c.B*c.B) }

// hue returns the direction of c from gray, in radians.
func (c Lab) hue() float64 { return math.Atan2(c.B, c.A) }
