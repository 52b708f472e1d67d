package conformance

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"strconv"
	"strings"

	"github.com/sem-lang/sem/syntax/source"
)

// The extensions of a case's sidecars, which are the files beside its program.
const (
	inputFile   = ".in"
	outputFile  = ".out"
	resultFile  = ".result"
	failsFile   = ".fails"
	acceptFile  = ".accept"
	spoofaxFile = ".output"
	choiceFile  = ".choice"
	flagsFile   = "FLAGS"
)

var (
	expectationFiles = []string{outputFile, spoofaxFile, resultFile, failsFile, acceptFile}
	sidecarFiles     = append([]string{inputFile, choiceFile}, expectationFiles...)
)

// sidecars maps extensions to the contents of a case's sidecars.
type sidecars map[string]string

func (s sidecars) expectation() (e Expectation, err error) {
	if output, found := s[outputFile]; found {
		e.Output = &output
	} else if output, found := s[spoofaxFile]; found {
		e.Output, e.spoofax = &output, true
	}
	if result, found := s[resultFile]; found {
		e.Result = new(strings.TrimSpace(source.Text(result)))
	}
	_, e.CheckOnly = s[acceptFile]
	if fails, found := s[failsFile]; found {
		e.Phase, e.Line, err = parseFailure(fails)
	}
	return e, err
}

func parseFailure(text string) (phase Phase, line int, err error) {
	words := strings.Fields(source.Text(text))
	if len(words) == 0 || len(words) > 2 {
		return "", 0, errors.New("write PHASE or PHASE LINE, such as: static 12")
	}
	if phase = Phase(strings.ToLower(words[0])); statusesOf[phase] == nil {
		return "", 0, fmt.Errorf("there is no phase named %q; choose syntax, static, rejected, runtime or any",
			source.Abbreviate(words[0], 30))
	}
	if len(words) == 2 {
		if line, err = strconv.Atoi(words[1]); err != nil || line < 1 {
			return "", 0, fmt.Errorf("%q is not a line number", source.Abbreviate(words[1], 30))
		}
	}
	return phase, line, nil
}

func (e Expectation) sidecars() sidecars {
	s := sidecars{}
	if e.Output != nil {
		s[outputFile] = *e.Output
	}
	if e.Result != nil {
		s[resultFile] = *e.Result + "\n"
	}
	if e.Line > 0 {
		s[failsFile] = fmt.Sprintln(e.Phase, e.Line)
	} else if e.Phase != "" {
		s[failsFile] = fmt.Sprintln(e.Phase)
	}
	if e.CheckOnly {
		s[acceptFile] = ""
	}
	return s
}

func (c *Case) readSidecars() error {
	found, err := c.sidecarsOnFile()
	if err != nil {
		return err
	}
	c.Input = found[inputFile]
	if choice, marked := found[choiceFile]; marked {
		c.Choice = cmp.Or(strings.Join(strings.Fields(source.Text(choice)), " "), "one that the case does not name")
	}
	if c.Expectation, err = found.expectation(); err != nil {
		return fmt.Errorf("%s: %w", c.sidecarName(failsFile), err)
	}
	return nil
}

// sidecarsOnFile reads the sidecars. It keeps line ends, which a program may read and an exact comparison heeds.
func (c *Case) sidecarsOnFile() (sidecars, error) {
	found := sidecars{}
	for _, extension := range sidecarFiles {
		content, err := readFile(c.files, c.sidecarName(extension))
		if err == nil {
			found[extension] = source.Unmarked(string(content))
		} else if !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
	}
	return found, nil
}
