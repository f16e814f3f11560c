package main

import (
	"fmt"
	"go/ast"
	"go/parser"
	"go/types"
	"slices"
	"strings"
)

// A describer collects the facts of one package.
type describer struct {
	pkg   *types.Package
	facts []string
}

// factsOf returns, in order, all that a program can rely on in a package.
func factsOf(pkg *types.Package) []string {
	d := describer{pkg: pkg}
	for _, name := range pkg.Scope().Names() {
		if ast.IsExported(name) {
			d.addObject(pkg.Scope().Lookup(name))
		}
	}
	slices.Sort(d.facts)
	return d.facts
}

func (d *describer) add(format string, args ...any) {
	d.facts = append(d.facts, fmt.Sprintf(format, args...))
}

func (d *describer) addObject(object types.Object) {
	name := object.Name()
	switch object := object.(type) {
	case *types.Const:
		d.add("const %s %s = %s", name, d.spell(object.Type()), object.Val().ExactString())
	case *types.Var:
		d.add("var %s %s", name, d.spell(object.Type()))
	case *types.Func:
		d.add("func %s%s", name, d.signature(object))
	case *types.TypeName:
		if object.IsAlias() {
			d.add("type %s = %s", name, d.spell(types.Unalias(object.Type())))
		}
		d.addType(name, object.Type())
	}
}

func (d *describer) addType(name string, t types.Type) {
	switch underlying := t.Underlying().(type) {
	case *types.Struct:
		d.add("type %s struct", name)
		d.addFields(name, underlying)
		if types.Comparable(t) {
			d.add("type %s struct, comparable", name)
		}
	case *types.Interface:
		// One line has all the names, because a new method breaks a program's own types.
		var methods []string
		for method := range underlying.Methods() {
			methods = append(methods, method.Name())
		}
		d.add("type %s interface { %s }", name, strings.Join(methods, ", "))
	default:
		d.add("type %s %s", name, d.spell(underlying))
	}
	d.addMethods(name, t)
}

func (d *describer) addFields(name string, s *types.Struct) {
	for field := range s.Fields() {
		inner, isStruct := field.Type().Underlying().(*types.Struct)
		switch {
		case field.Exported() && field.Embedded():
			d.add("type %s struct, embedded %s", name, d.spell(field.Type()))
		case field.Exported():
			d.add("type %s struct, %s %s", name, field.Name(), d.spell(field.Type()))
		case field.Embedded() && isStruct:
			d.addFields(name, inner) // Its exported fields are promoted.
		}
	}
}

// addMethods includes the promoted ones.
func (d *describer) addMethods(name string, t types.Type) {
	onValue := types.NewMethodSet(t)
	for method := range onValue.Methods() {
		d.addMethod(name, method.Obj())
	}
	for method := range types.NewMethodSet(types.NewPointer(t)).Methods() {
		if onValue.Lookup(method.Obj().Pkg(), method.Obj().Name()) == nil {
			d.addMethod("*"+name, method.Obj())
		}
	}
}

func (d *describer) addMethod(receiver string, method types.Object) {
	if method.Exported() {
		d.add("method (%s) %s%s", receiver, method.Name(), d.signature(method))
	}
}

func (d *describer) signature(function types.Object) string {
	return strings.TrimPrefix(d.spell(function.Type()), "func")
}

// spell writes a type as source code, without the names of parameters and results,
// which no program can depend on.
func (d *describer) spell(t types.Type) string {
	source := types.TypeString(t, func(other *types.Package) string {
		if other == d.pkg {
			return ""
		}
		return other.Name()
	})
	expression, err := parser.ParseExpr(source)
	if err != nil {
		return source // such as "untyped int", or a function with type parameters
	}
	for node := range ast.Preorder(expression) {
		if function, ok := node.(*ast.FuncType); ok {
			dropNames(function.Params)
			dropNames(function.Results)
		}
	}
	return types.ExprString(expression)
}

func dropNames(list *ast.FieldList) {
	if list == nil {
		return
	}
	for _, field := range list.List {
		field.Names = nil
	}
}
