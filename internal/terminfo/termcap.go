package terminfo

import (
	"maps"

	xo "github.com/xo/terminfo"
)

// These list the termcap codes of the standard capabilities, in the order of a
// compiled entry. Each code has two characters, and a space after it.
const (
	flagCodes = "" +
		"bw am xb xs xn eo gn hc km hs in da db mi ms os es xt hz ul xo nx 5i HC NR NP ND cc ut hl " +
		"YA YB YC YD YE YF YG bs ns nc MT NL pt xr "
	numberCodes = "" +
		"co it li lm sg pb vt ws Nl lh lw ma MW Co pa NC Ya Yb Yc Yd Ye Yf Yg Yh Yi Yj Yk Yl Ym Yn " +
		"BT Yo Yp ug dC dN dB dT kn "
	stringCodes = "" +
		"bt bl cr cs ct cl ce cd ch CC cm do ho vi le CM ve nd ll up vs dc dl ds hd as mb md ti dm " +
		"mh im mk mp mr so us ec ae me te ed ei se ue vb ff fs i1 is i3 if ic al ip kb ka kC kt kD " +
		"kL kd kM kE kS k0 k1 k; k2 k3 k4 k5 k6 k7 k8 k9 kh kI kA kl kH kN kP kr kF kR kT ku ke ks " +
		"l0 l1 la l2 l3 l4 l5 l6 l7 l8 l9 mo mm nw pc DC DL DO IC SF AL LE RI SR UP pk pl px ps pf " +
		"po rp r1 r2 r3 rf rc cv sc sf sr sa st wi ta ts uc hu iP K1 K3 K2 K4 K5 pO rP ac pn kB SX " +
		"RX SA RA XN XF eA LO LF @1 @2 @3 @4 @5 @6 @7 @8 @9 @0 %1 %2 %3 %4 %5 %6 %7 %8 %9 %0 &1 &2 " +
		"&3 &4 &5 &6 &7 &8 &9 &0 *1 *2 *3 *4 *5 *6 *7 *8 *9 *0 #1 #2 #3 #4 %a %b %c %d %e %f %g %h " +
		"%i %j !1 !2 !3 RF F1 F2 F3 F4 F5 F6 F7 F8 F9 FA FB FC FD FE FF FG FH FI FJ FK FL FM FN FO " +
		"FP FQ FR FS FT FU FV FW FX FY FZ Fa Fb Fc Fd Fe Ff Fg Fh Fi Fj Fk Fl Fm Fn Fo Fp Fq Fr cb " +
		"MC ML MR Lf SC DK RC CW WG HU DI QD TO PU fh PA WA u0 u1 u2 u3 u4 u5 u6 u7 u8 u9 op oc Ic " +
		"Ip sp Sf Sb ZA ZB ZC ZD ZE ZF ZG ZH ZI ZJ ZK ZL ZM ZN ZO ZP ZQ ZR ZS ZT ZU ZV ZW ZX ZY ZZ " +
		"Za Zb Zc Zd Ze Zf Zg Zh Zi Zj Zk Zl Zm Zn Zo Zp Zq Zr Zs Zt Zu Zv Zw Zx Zy Km Mi RQ Gm AF " +
		"AB xl dv ci s0 s1 s2 s3 ML MT Xy Zz Yv Yw Yx Yy Yz YZ S1 S2 S3 S4 S5 S6 S7 S8 Xh Xl Xo Xr " +
		"Xt Xv sA YI i2 rs nl bc ko ma G2 G3 G1 G4 GR GL GU GD GH GV GC ml mu bx "
)

// nameForCode returns the terminfo name for a termcap code, or "". As in ncurses,
// only the first two characters count, the last of two equal codes wins, and an
// extended capability with a name of two characters has that as its code.
func nameForCode(code, codes string, name func(int) string) string {
	const stride = len("xx ")
	if len(code) < 2 {
		return ""
	}
	code = code[:2]
	isStandardName := false
	for i := len(codes)/stride - 1; i >= 0; i-- {
		if codes[i*stride:][:2] == code {
			return name(i)
		}
		isStandardName = isStandardName || name(i) == code
	}
	if isStandardName {
		return ""
	}
	return code
}

// FlagName returns the terminfo name of the flag that has a termcap code, or "".
func FlagName(code string) string {
	return nameForCode(code, flagCodes, xo.BoolCapNameShort)
}

// NumberName is like FlagName, for numbers.
func NumberName(code string) string {
	return nameForCode(code, numberCodes, xo.NumCapNameShort)
}

// StringName is like FlagName, for strings.
func StringName(code string) string {
	return nameForCode(code, stringCodes, xo.StringCapNameShort)
}

// ForTermcap returns a copy of the entry that also has the capabilities which
// only termcap knows, worked out from the others. Their names start with OT.
func (e *Entry) ForTermcap() *Entry {
	t := &Entry{names: e.names, flags: maps.Clone(e.flags), numbers: maps.Clone(e.numbers), strings: maps.Clone(e.strings)}
	if e.Lists("cub1") {
		backspaces := e.Raw("cub1") == "\b"
		t.flags["OTbs"] = backspaces
		if !backspaces {
			t.strings["OTbc"] = e.Raw("cub1")
		}
	}
	t.flags["OTNL"] = e.Raw("nel") == "\n"

	cookie, hasCookie := e.LookupNumber("xmc")
	_, hasUnderlineCookie := e.LookupNumber("OTug")
	if hasCookie && !hasUnderlineCookie && e.Lists("smul") {
		t.numbers["OTug"] = cookie
	}

	t.renameString("is3", "OTi2")
	if !e.Lists("rs1") && !e.Lists("rs3") { // termcap has only one string for a reset
		t.renameString("rs2", "OTrs")
	}
	return t
}

// renameString does nothing if the entry has a string by the new name already.
func (e *Entry) renameString(from, to string) {
	if e.Lists(from) && !e.Lists(to) {
		e.strings[to] = e.strings[from]
		delete(e.strings, from)
	}
}
