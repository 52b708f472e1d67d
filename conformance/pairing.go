package conformance

import (
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// A pairing says which program each of a folder's other files belongs to.
//
// A file with the exact name, as t.out for t.cl, needs no pairing. A name is loose if it differs from that in
// letter case, keeps the program's extension or ends in .txt, as T.OUT, t.cl.out and t.out.txt do. A loosely named
// file is paired if it suits only one program, and nothing else in the folder could play its part.
type pairing struct {
	loose  map[part]string // the path of the file that plays each part
	strays []stray
}

// A part is one of the files that a program may have.
type part struct{ program, extension string }

func (p part) exactName() string { return stemOf(p.program) + p.extension }

// A stray is a file that seems to be meant for a case, but that no case reads.
type stray struct{ name, reason string }

// foreignExtensions are what other test runners call an expected output.
var foreignExtensions = []string{".ans", ".cl-out", ".exp", ".expect", ".expected", ".golden", ".stdout"}

// pairFolder pairs the loosely named files of a folder. If the folder cannot be listed, only exact names work there.
func pairFolder(files fs.FS, folder string) pairing {
	entries, _ := fs.ReadDir(files, folder)
	var others []string
	programs := programIndex{}
	for _, entry := range entries {
		switch name := path.Join(folder, entry.Name()); {
		case entry.IsDir() || strings.HasPrefix(entry.Name(), "."):
		case isProgram(name):
			programs.add(name)
		default:
			others = append(others, name)
		}
	}
	claims := map[part][]string{}
	for _, name := range others {
		for _, claimed := range programs.partsFor(name) {
			claims[claimed] = append(claims[claimed], name)
		}
	}
	p := pairing{loose: map[part]string{}}
	for _, name := range others {
		if reason := p.place(name, programs.partsFor(name), claims); reason != "" {
			p.strays = append(p.strays, stray{name, reason})
		}
	}
	return p
}

// place pairs a file with the one part that it could play, or says why the file is a stray.
func (p pairing) place(name string, parts []part, claims map[part][]string) (reason string) {
	stem, extension := splitSidecar(name)
	switch {
	case path.Base(name) != flagsFile && strings.EqualFold(path.Base(withoutTxt(name)), flagsFile):
		return "only a file named " + flagsFile + " gives flags"
	case len(parts) == 0 && slices.Contains(expectationFiles, extension):
		return "there is no program named " + path.Base(stem) + " beside it"
	case len(parts) > 0 && slices.Contains(foreignExtensions, extension):
		return "an expected output is named " + path.Base(part{parts[0].program, outputFile}.exactName())
	case len(parts) == 0 || !slices.Contains(sidecarFiles, extension) || name == parts[0].exactName():
		return ""
	case len(parts) > 1:
		return fmt.Sprintf("it could belong to %s or to %s", path.Base(parts[0].program), path.Base(parts[1].program))
	}
	for _, rival := range claims[parts[0]] {
		if rival != name {
			return fmt.Sprintf("%s also has %s", path.Base(parts[0].program), path.Base(rival))
		}
	}
	p.loose[parts[0]] = name
	return ""
}

// A programIndex finds programs by their paths in lower case, with or without the extension.
type programIndex map[string][]string

func (index programIndex) add(program string) {
	for _, key := range []string{strings.ToLower(program), strings.ToLower(stemOf(program))} {
		index[key] = append(index[key], program)
	}
}

// partsFor lists the parts that a file could play, for the programs whose names are nearest to its own.
func (index programIndex) partsFor(name string) []part {
	stem, extension := splitSidecar(name)
	var sameStem, sameName, alike []part
	for _, program := range index[strings.ToLower(stem)] {
		switch stem {
		case stemOf(program):
			sameStem = append(sameStem, part{program, extension})
		case program:
			sameName = append(sameName, part{program, extension})
		default:
			alike = append(alike, part{program, extension})
		}
	}
	switch {
	case len(sameStem) > 0:
		return sameStem
	case len(sameName) > 0:
		return sameName
	}
	return alike
}

// splitSidecar splits a name, less any .txt, into its stem and its extension in lower case.
func splitSidecar(name string) (stem, extension string) {
	name = withoutTxt(name)
	return stemOf(name), strings.ToLower(path.Ext(name))
}

// withoutTxt drops the extension that Notepad adds.
func withoutTxt(name string) string {
	if strings.EqualFold(path.Ext(name), ".txt") {
		return stemOf(name)
	}
	return name
}

// Strays returns a warning for each file that looks like part of a case, but that [LoadPaths] gives to none.
// It passes over what it cannot read, which LoadPaths reports.
func Strays(paths ...string) (warnings []string) {
	warn := func(folder, prefix string) {
		for _, s := range pairFolder(disk{}, folder).strays {
			if strings.HasPrefix(strings.ToLower(s.name), strings.ToLower(prefix)) {
				warnings = append(warnings, source.Visible(s.name+" is not used: "+s.reason))
			}
		}
	}
	for _, root := range paths {
		_ = walkFolders(disk{}, slashed(root), func(name string, isFolder bool) error {
			if isFolder {
				warn(name, "")
			} else if name == slashed(root) {
				warn(path.Dir(name), stemOf(name)+".")
			}
			return nil
		})
	}
	return warnings
}
