package sem

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/sem-lang/sem/internal/pipeline"
	"github.com/sem-lang/sem/syntax/source"
)

// A Language is one that sem defines.
type Language struct {
	Name       string   // as Options.Language and rule names spell it
	Extensions []string // the usual one first
	Editions   []string // the default first; empty if there is only one
	// SeveralFiles says that a program may be given as more than one source.
	SeveralFiles bool

	row *pipeline.Language
}

// Languages returns the languages, ordered by name.
func Languages() []Language {
	var languages []Language
	for _, row := range pipeline.Languages {
		languages = append(languages, Language{row.Name, row.Extensions, row.Editions, row.SeveralFiles, row})
	}
	return languages
}

// LanguageNamed returns the language of a name, in any letter case.
func LanguageNamed(name string) (Language, error) {
	var names []string
	for _, language := range Languages() {
		if strings.EqualFold(language.Name, name) {
			return language, nil
		}
		names = append(names, language.Name)
	}
	return Language{}, fmt.Errorf("there is no language named %q; choose %s", name, source.List(names, "or"))
}

// LanguageOf returns the language that a file's extension picks, in any letter case.
func LanguageOf(path string) (Language, error) {
	var extensions []string
	for _, language := range Languages() {
		if slices.Contains(language.Extensions, strings.ToLower(filepath.Ext(path))) {
			return language, nil
		}
		extensions = append(extensions, language.Extensions...)
	}
	return Language{}, fmt.Errorf(
		"cannot tell the language of %s from its extension; use %s, or name the language with --lang",
		path, source.List(extensions, "or"))
}

// EBNF returns the grammar that the language's parser runs, in participle's notation.
func (l Language) EBNF() string { return l.row.EBNF() }

// LanguageFor returns the language in which the options have a program read, and checks that they suit it.
func LanguageFor(sources []Source, options Options) (Language, error) {
	language, err := pickLanguage(sources, options.Language)
	switch {
	case err != nil:
		return Language{}, err
	case len(sources) > 1 && !language.SeveralFiles:
		return Language{}, fmt.Errorf("a program in %s is one file, but %d were given", language.Name, len(sources))
	case options.Edition == "" || slices.Contains(language.Editions, options.Edition):
		return language, nil
	case len(language.Editions) == 0:
		return Language{}, fmt.Errorf("%s has only one edition, so --edition does not apply", language.Name)
	}
	return Language{}, fmt.Errorf("%s has no edition %q; choose %s",
		language.Name, options.Edition, source.List(language.Editions, "or"))
}

// LanguageWithEdition returns the language that has an edition. If a name is given, it must be that language's.
func LanguageWithEdition(name, edition string) (Language, error) {
	if name != "" {
		return LanguageFor([]Source{{}}, Options{Language: name, Edition: edition})
	}
	var editions []string
	for _, language := range Languages() {
		if slices.Contains(language.Editions, edition) {
			return language, nil
		}
		editions = append(editions, language.Editions...)
	}
	return Language{}, fmt.Errorf("no language has an edition %q; choose %s", edition, source.List(editions, "or"))
}

func pickLanguage(sources []Source, name string) (Language, error) {
	if len(sources) == 0 {
		return Language{}, fmt.Errorf("no source file was given")
	}
	if name != "" {
		return LanguageNamed(name)
	}
	var picked Language
	for i, s := range sources {
		language, err := LanguageOf(s.Name)
		if err != nil {
			return Language{}, err
		}
		if i > 0 && language.Name != picked.Name {
			return Language{}, fmt.Errorf("%s is in %s, but %s is in %s",
				sources[0].Name, picked.Name, s.Name, language.Name)
		}
		picked = language
	}
	return picked, nil
}
