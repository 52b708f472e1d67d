package main

import (
	"fmt"
	"go/ast"
	"go/doc/comment"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax/core"
)

// declarations returns the top-level declarations of the package in a folder, without its tests.
func declarations(files *token.FileSet, folder string) ([]ast.Decl, error) {
	paths, err := filepath.Glob(filepath.Join(folder, "*.go"))
	var all []ast.Decl
	for _, path := range paths {
		if strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(files, path, nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		all = append(all, file.Decls...)
	}
	return all, err
}

// desugaringListing shows the doc comment of each rewrite: a function whose comment has an arrow.
func desugaringListing(folder string) (string, error) {
	all, err := declarations(token.NewFileSet(), folder)
	var listing strings.Builder
	for _, declaration := range all {
		if f, ok := declaration.(*ast.FuncDecl); ok && strings.Contains(f.Doc.Text(), "⟶") {
			listing.WriteString(desugaringEntry(f))
		}
	}
	if err == nil && listing.Len() == 0 {
		err = fmt.Errorf("there is no rewrite in %s", folder)
	}
	return listing.String(), err
}

func desugaringEntry(f *ast.FuncDecl) string {
	entry := "**`" + f.Name.Name + "`** "
	for _, block := range new(comment.Parser).Parse(strings.TrimPrefix(f.Doc.Text(), f.Name.Name+" ")).Content {
		if code, ok := block.(*comment.Code); ok {
			entry += codeBlock("text", code.Text)
			continue
		}
		text := (&comment.Printer{TextWidth: -1}).Text(&comment.Doc{Content: []comment.Block{block}})
		entry += prose(strings.TrimSpace(string(text))) + "\n\n"
	}
	return entry
}

// primitiveTables has a table for each group of declarations, under the group's comment.
func primitiveTables(folder string) (string, error) {
	topics, err := primitiveTopics(folder)
	var tables strings.Builder
	topic := ""
	for i, p := range core.Primitives() {
		if i == 0 || topics[p.Name] != topic {
			topic = topics[p.Name]
			fmt.Fprintf(&tables, "\n%s\n\n| Primitive | Meaning |\n|---|---|\n", prose(topic))
		}
		parameters := strings.Join(strings.Fields(p.Parameters), ", ")
		fmt.Fprintf(&tables, "| `%s(%s)` | %s |\n", p.Name, parameters, prose(p.Meaning))
	}
	return tables.String(), err
}

// primitiveTopics maps the name of each primitive to the comment on its group.
func primitiveTopics(folder string) (map[string]string, error) {
	all, err := declarations(token.NewFileSet(), folder)
	topics := map[string]string{}
	for _, declaration := range all {
		if group, ok := declaration.(*ast.GenDecl); ok {
			for _, name := range namesPassedTo("primitive", group) {
				topics[name] = strings.Join(strings.Fields(group.Doc.Text()), " ")
			}
		}
	}
	return topics, err
}

// namesPassedTo returns the string literals that are the first arguments of a function's calls.
func namesPassedTo(function string, within ast.Node) (names []string) {
	for node := range ast.Preorder(within) {
		call, ok := node.(*ast.CallExpr)
		if !ok || len(call.Args) == 0 || types.ExprString(call.Fun) != function {
			continue
		}
		if literal, ok := call.Args[0].(*ast.BasicLit); ok {
			name, _ := strconv.Unquote(literal.Value)
			names = append(names, name)
		}
	}
	return names
}

// conditionTable lists the constants of the type Condition, each with the comment on its line.
func conditionTable(folder string) (string, error) {
	all, err := declarations(token.NewFileSet(), folder)
	table := "| Condition | Met when |\n|---|---|\n"
	for _, declaration := range all {
		for node := range ast.Preorder(declaration) {
			c, ok := node.(*ast.ValueSpec)
			if ok && c.Type != nil && len(c.Values) == 1 && types.ExprString(c.Type) == "Condition" {
				name := strings.Trim(types.ExprString(c.Values[0]), `"`)
				table += fmt.Sprintf("| `%s` | %s |\n", name, prose(strings.TrimSpace(c.Comment.Text())))
			}
		}
	}
	return table, err
}
