package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"
	"testing"
)

func factsOfSource(t *testing.T, source string) []string {
	t.Helper()
	files := token.NewFileSet()
	file, err := parser.ParseFile(files, "p.go", "package p;"+source, 0)
	if err != nil {
		t.Fatal(err)
	}
	pkg, err := new(types.Config).Check("p", files, []*ast.File{file}, nil)
	if err != nil {
		t.Fatal(err)
	}
	return factsOf(pkg)
}

func TestOnlyABreakingChangeLosesALine(t *testing.T) {
	for _, c := range []struct {
		before, after string
		breaks        bool
	}{
		{"func F(a, b int) {}", "func F(y int, x int) {}; func G() {}", false},
		{"func F(f func(a int) (err error)) {}", "func F(g func(int) error) {}", false},
		{"const a = 1; const C = a << 3", "const C = 8", false},
		{"type T struct{ A int }", "type T struct{ A, B, c int }; func (*T) M() {}", false},
		{"type T struct{ A int }", "type T struct{ u }; type u struct{ A int }", false},
		{"type T struct{}; func (*T) M() {}", "type T struct{ u }; type u struct{}; func (*u) M() {}", false},

		{"func F() {}", "func f() {}", true},
		{"func F(int) {}", "func F(int, ...int) {}", true},
		{"func F() {}", "func F() error { return nil }", true},
		{"const C = 1", "const C = 2", true},
		{"const C = 1", "const C int = 1", true},
		{"var V error", "var V string", true},
		{"type T int32", "type T int64", true},
		{"type T = int", "type T int", true},
		{"type T struct{ A int }", "type T struct{ A uint }", true},
		{"type T struct{ A int }", "type T struct{ A int; b []int }", true},
		{"type T int; func (T) M() {}", "type T int; func (*T) M() {}", true},
		{"type T struct{ *U }; type U struct{}", "type T struct{ U *U }; type U struct{}", true},
		{"type T = t; type t int; func (t) M() {}", "type T = t; type t int", true},
		{"type I interface{ M() }", "type I interface{ M(); N() }", true},
		{"type I interface{ M() }", "type I interface{ M(int) }", true},
	} {
		after := factsOfSource(t, c.after)
		lost := slices.DeleteFunc(factsOfSource(t, c.before), func(fact string) bool { return slices.Contains(after, fact) })
		if (len(lost) > 0) != c.breaks {
			t.Errorf("from %s\nto %s\nthese lines are lost: %q", c.before, c.after, lost)
		}
	}
}
