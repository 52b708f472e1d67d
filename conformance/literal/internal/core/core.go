// Package core gives the literal interpreter the notation of the core calculus.
package core
