package service

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/sem-lang/sem"
	"github.com/sem-lang/sem/conformance/literal"
)

// holdsRules reports whether a file of a program is the one that replaces rules.
func holdsRules(file sem.Source) bool { return filepath.Ext(file.Name) == ".rules" }

// A program is a request's files, sorted by what they are for.
type program struct {
	language sem.Language
	sources  []sem.Source
	modules  []sem.Source
	options  sem.Options

	rules       *literal.Rules // the declared ones, unless hasRuleFile
	hasRuleFile bool
}

func newProgram(request Request, limits sem.Limits) (*program, error) {
	p := &program{rules: new(literal.Rules)}
	var ruleFiles []sem.Source
	for _, file := range request.Files {
		if holdsRules(file) {
			ruleFiles = append(ruleFiles, file)
		} else {
			p.sources = append(p.sources, file)
		}
	}
	if len(p.sources) == 0 {
		return nil, errors.New("the program has only rules, and nothing to run by them")
	}
	var err error
	p.language, err = sem.LanguageOf(p.sources[0].Name)
	if err != nil {
		return nil, err
	}
	if !p.language.SeveralFiles {
		p.sources, p.modules = p.sources[:1], p.sources[1:]
	}
	p.options = sem.Options{Edition: request.Edition, Seed: request.Seed, Limits: limits, ReadModule: p.readModule}
	return p, p.readRules(ruleFiles)
}

func (p *program) readRules(files []sem.Source) (err error) {
	switch len(files) {
	case 0:
		return nil
	case 1:
		p.hasRuleFile = true
		p.rules, err = literal.ReadRules(files[0], p.language.Name)
		return err
	}
	return fmt.Errorf("%s and %s both hold rules; put them in one file", files[0].Name, files[1].Name)
}

// readModule knows only the program's own files. The library is searched when it finds none.
func (p *program) readModule(path string) ([]byte, error) {
	for _, file := range slices.Concat(p.sources, p.modules) {
		if filepath.Clean(file.Name) == path {
			return file.Text, nil
		}
	}
	return nil, fs.ErrNotExist
}

// hasChangedRules reports whether the evaluation, or else the typing, must go by the text of the rules.
func (p *program) hasChangedRules(typing bool) bool {
	return p.hasRuleFile && (!typing || literal.Checks(p.language.Name))
}

// check also checks each module by itself, so that one which nothing imports yet has its errors underlined too.
func (p *program) check(ctx context.Context) (Answer, error) {
	check := sem.CheckContext
	if p.hasChangedRules(true) {
		check = p.rules.Check
	}
	answer, err := answerOf(check(ctx, p.sources, p.options))
	if err != nil {
		return answer, err
	}
	for _, module := range p.modules {
		alone, err := answerOf(check(ctx, []sem.Source{module}, p.options))
		if err != nil {
			return alone, err
		}
		for _, problem := range alone.Problems {
			if !slices.ContainsFunc(answer.Problems, problem.repeats) {
				answer.Problems = append(answer.Problems, problem)
			}
		}
	}
	return answer, nil
}
