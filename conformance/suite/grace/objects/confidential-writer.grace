def meter = object { var reading is readable := 0 }
meter.reading := 5
