package latex

import (
	"strings"
	"sync"
	"unicode/utf8"
)

// symbols are for math mode.
var symbols = table(`
	α\alpha β\beta γ\gamma δ\delta ε\varepsilon ϵ\epsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo
	π\pi ρ\rho σ\sigma ς\varsigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega
	Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega
	ℓ\ell ℕ\mathbb{N} ℤ\mathbb{Z} ℚ\mathbb{Q} ℝ\mathbb{R} 𝔹\mathbb{B} ∞\infty ∅\emptyset ⊤\top ⊥\bot
	⊢\vdash ⊬\nvdash ⊣\dashv ⊨\vDash ⊩\Vdash ⇓\Downarrow
	⇑\Uparrow ↓\downarrow ↑\uparrow ↦\mapsto ⇝\rightsquigarrow ↝\leadsto
	→\rightarrow ←\leftarrow ↔\leftrightarrow ⟶\longrightarrow
	⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow ⟹\Longrightarrow ⟺\iff
	↪\hookrightarrow ⇀\rightharpoonup ↠\twoheadrightarrow ▷\triangleright ◁\triangleleft ▹\triangleright ◃\triangleleft
	⟨\langle ⟩\rangle ‹\langle ›\rangle ⟦\llbracket ⟧\rrbracket ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ‖\| ∣\mid
	≤\leq ≥\geq ≰\nleq ≠\neq ≡\equiv ≢\not\equiv ≈\approx ≃\simeq
	≅\cong ∼\sim ≺\prec ≼\preceq ⪯\preceq ≪\ll ≫\gg ≔{:}{=} ≜\triangleq
	∈\in ∉\notin ∋\ni ⊂\subset ⊆\subseteq ⊈\nsubseteq ⊃\supset ⊇\supseteq ⊑\sqsubseteq ⊒\sqsupseteq
	∪\cup ∩\cap ⊎\uplus ⊔\sqcup ⊓\sqcap ⋃\bigcup ⋂\bigcap ⨆\bigsqcup ∖\setminus ∑\sum ∏\prod
	∀\forall ∃\exists ∄\nexists ¬\neg ∧\wedge ∨\vee ⊕\oplus ⊖\ominus
	⊗\otimes ⊙\odot ∘\circ •\bullet ·\cdot ⋅\cdot ⋄\diamond ◇\Diamond □\square
	−- ×\times ÷\div ±\pm √\surd ∗\ast ⋆\star …\ldots
	⋯\cdots ′{}' ″{}'' †\dagger ‡\ddagger §\mathsection ✓\checkmark ✗\boldsymbol{\times}`)

// letters are for text mode.
var letters = table(`ß\ss æ\ae Æ\AE œ\oe Œ\OE ø\o Ø\O –-- —--- ‘\lq ’\rq “\lq\lq ”\rq\rq`)

// accents go by their combining characters. The typewriter font has no others.
var accents = table(
	"\u0300\\` \u0301\\' \u0302\\^ \u0303\\~ \u0304\\= \u0306\\u \u0308\\\" \u030a\\r \u030c\\v \u0327\\c",
)

// table reads, when it is first needed, entries that are each a character and its command.
func table(entries string) func() map[rune]string {
	return sync.OnceValue(func() map[rune]string {
		commands := map[rune]string{}
		for entry := range strings.FieldsSeq(entries) {
			r, size := utf8.DecodeRuneInString(entry)
			commands[r] = entry[size:]
		}
		return commands
	})
}
