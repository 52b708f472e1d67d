print(.5)
