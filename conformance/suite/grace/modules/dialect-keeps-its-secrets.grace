dialect "parts/polite"
whisper
