//go:build unix && !linux

package tty

import "errors"

// canSetFromBackground is false because Go cannot block SIGTTOU on these systems.
const canSetFromBackground = false

func withoutStopping(f func() error) error { return f() }

func takeForeground(descriptor) error { return errors.ErrUnsupported }
