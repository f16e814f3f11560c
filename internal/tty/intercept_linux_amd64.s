#include "textflag.h"

#define SYS_write 1

// The kernel calls noteSignal as a C function, with the signal's number in DI.
TEXT noteSignal<>(SB), NOSPLIT|NOFRAME, $0
	PUSHQ   DI
	MOVLQSX ·signalPipe(SB), DI
	MOVQ    SP, SI
	MOVQ    $1, DX
	MOVQ    $SYS_write, AX
	SYSCALL
	POPQ    DI
	RET

// func noteSignalAddress() uintptr
TEXT ·noteSignalAddress(SB), NOSPLIT, $0-8
	LEAQ noteSignal<>(SB), AX
	MOVQ AX, ret+0(FP)
	RET
