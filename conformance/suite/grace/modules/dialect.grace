dialect "parts/polite"
say "turn it down to {volume}"
