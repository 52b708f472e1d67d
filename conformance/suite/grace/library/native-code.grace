native "js" code "1"
