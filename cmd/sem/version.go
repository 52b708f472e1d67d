package main

import "runtime/debug"

// release is set by the linker when the release archives are built.
var release string

// version is the release's name, or else what the Go tool recorded of the module.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
