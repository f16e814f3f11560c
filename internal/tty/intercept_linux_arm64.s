#include "textflag.h"

#define SYS_write 64

// The kernel calls noteSignal as a C function, with the signal's number in R0.
TEXT noteSignal<>(SB), NOSPLIT|NOFRAME, $0
	MOVD.W R0, -16(RSP)
	MOVW   ·signalPipe(SB), R0
	MOVD   RSP, R1
	MOVD   $1, R2
	MOVD   $SYS_write, R8
	SVC
	ADD    $16, RSP
	RET

// func noteSignalAddress() uintptr
TEXT ·noteSignalAddress(SB), NOSPLIT, $0-8
	MOVD $noteSignal<>(SB), R0
	MOVD R0, ret+0(FP)
	RET
