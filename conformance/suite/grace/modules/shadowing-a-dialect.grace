dialect "parts/polite"
method set(volume) { }
