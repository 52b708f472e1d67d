#!/usr/bin/env sem
#pragma anything
print "after"
