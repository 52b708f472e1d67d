method say(text) { print "please, {text}" }
def volume is public = 3
method whisper is confidential { }
