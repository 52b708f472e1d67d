class shape {
    method area is abstract
    method report { area }
}
shape.report
