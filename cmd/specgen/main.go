// Command specgen brings the generated parts of the definition's pages up to date.
//
// It runs in the folder of the pages, by go generate ./spec/... A generated part lies
// between a marker, such as <!-- rules core/Var -->, and <!-- end -->. The
// markers are listed in spec/README.md.
package main

import (
	"errors"
	"fmt"
	"os"
)

func main() {
	if err := update("."); err != nil {
		fmt.Fprintln(os.Stderr, "specgen:", err)
		os.Exit(1)
	}
}

// update rewrites the pages that are stale. A fault in one page does not hold up the others.
func update(folder string) error {
	pages, err := readPages(folder)
	for _, p := range pages {
		if p.fresh != p.text {
			err = errors.Join(err, os.WriteFile(p.path, []byte(p.fresh), 0o644))
		}
	}
	return err
}
