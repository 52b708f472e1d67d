// Matrices of two dimensions. As a collection, a matrix has its values row by row.

def MatrixDimensionsError is public = ProgrammingError.refine "MatrixDimensionsError"

type MatrixFactory⟦T⟧ = interface {
    zeros → Matrix⟦Number⟧
    value(each: T) → Matrix⟦T⟧
    values(all: Collection⟦T⟧) → Matrix⟦T⟧
    rows(all: Collection) → Matrix⟦T⟧
    columns(all: Collection) → Matrix⟦T⟧
}

type Matrix⟦T⟧ = Collection⟦T⟧ & interface {
    numRows → Number
    numColumns → Number
    atRow(r: Number) column(c: Number) → T
    atRow(r: Number) column(c: Number) ifAbsent(action: Function0) → Unknown
    atRow(r: Number) column(c: Number) put(new: T) → Matrix⟦T⟧
    row(r: Number) → Collection⟦T⟧
    column(c: Number) → Collection⟦T⟧
    rows → Enumerable⟦Enumerable⟦T⟧⟧
    columns → Enumerable⟦Enumerable⟦T⟧⟧
    values → Enumerable⟦T⟧
    +(other: Matrix⟦T⟧) → Matrix⟦T⟧
    -(other: Matrix⟦T⟧) → Matrix⟦T⟧
    *(other) → Matrix⟦T⟧
    /(other) → Matrix⟦T⟧
    times(other: Matrix⟦T⟧) → Matrix⟦T⟧
    transpose → Matrix⟦T⟧
    copy → Matrix⟦T⟧
    reshapeWithNumRows(r: Number) numColumns(c: Number) → Matrix⟦T⟧
    reshapeWithNumRows(r: Number) numColumns(c: Number) additionalValues(more: Collection⟦T⟧) → Matrix⟦T⟧
    addRow(new: Collection⟦T⟧) at(r: Number) → Matrix⟦T⟧
    addColumn(new: Collection⟦T⟧) at(c: Number) → Matrix⟦T⟧
    deleteRow(r: Number) → Matrix⟦T⟧
    deleteColumn(c: Number) → Matrix⟦T⟧
    replaceRowAt(r: Number) with(new: Collection⟦T⟧) → Matrix⟦T⟧
    replaceColumnAt(c: Number) with(new: Collection⟦T⟧) → Matrix⟦T⟧
}

class matrix⟦T⟧(height: Number, width: Number) {
    requireShape(height, width)

    method zeros { value 0 }
    method value(each) { values((1..(height * width)).map { _ → each }) }
    method values(all) {
        matrixOf(height, width) holding(exactly(height * width) things "values" of(all))
    }
    method rows(all) { matrixOf(height, width) holding(flattened(all, height, width, "rows")) }
    method columns(all) { matrixOf(width, height) holding(flattened(all, width, height, "columns")).transpose }
    method asString { "a factory of {height} × {width} matrices" }
}

method requireShape(height, width) is confidential {
    if ([height, width].allSatisfy { n → n.isInteger && (n ≥ 0) }) then { return }
    MatrixDimensionsError.raise "a matrix cannot have {height} rows and {width} columns"
}

// A new list of the elements, if there are as many as wanted.
method exactly(wanted) things(what) of(elements) is confidential {
    def all = list(elements)
    if (all.size ≠ wanted) then { MatrixDimensionsError.raise "the matrix needs {wanted} {what}, not {all.size}" }
    all
}

method flattened(lines, count, length, what) is confidential {
    def all = list.empty
    exactly(count) things(what) of(lines).do { line →
        all.addAll(exactly(length) things "values in each of its {what}" of(line))
    }
    all
}

method requireIndex(index) of(what) upTo(count) is confidential {
    if (isIndex(index) among(count).not) then { BoundsError.raise "{what} {describe(index)} is not in 1..{count}" }
}

// Each change checks its arguments first, so one that fails leaves the matrix as it was.
class matrixOf(firstHeight, firstWidth) holding(cells) is confidential {
    use basicEnumerable
    var height := firstHeight
    var width := firstWidth

    method numRows { height }
    method numColumns { width }
    method size { cells.size }
    method do(action) { cells.do(action) }
    method iterator { cells.iterator }
    method values { sequence(cells) }
    method copy { matrixOf(height, width) holding(cells.copy) }
    method shownBy(show) is confidential {
        "matrix {bracketed(rows) shownBy { line → bracketed(line) shownBy(show) }}"
    }
    method ==(other) {
        Matrix.matches(other) && { height == other.numRows } && { width == other.numColumns } &&
            { cells == other.values }
    }

    // Values, rows and columns

    method position(r, c) is confidential {
        requireIndex(r) of "row" upTo(height)
        requireIndex(c) of "column" upTo(width)
        (r - 1) * width + c
    }
    method atRow(r) column(c) { cells.at(position(r, c)) }
    method atRow(r) column(c) put(new) { cells.at(position(r, c)) put(new); self }
    method atRow(r) column(c) ifAbsent(action) {
        if (isIndex(r) among(height) && isIndex(c) among(width)) then { atRow(r) column(c) } else { action.apply }
    }
    method row(r) {
        requireIndex(r) of "row" upTo(height)
        sequence((1..width).map { c → atRow(r) column(c) })
    }
    method column(c) {
        requireIndex(c) of "column" upTo(width)
        sequence((1..height).map { r → atRow(r) column(c) })
    }
    method rows { sequence((1..height).map { r → row(r) }) }
    method columns { sequence((1..width).map { c → column(c) }) }

    // Arithmetic, which makes new matrices

    method +(other: Matrix) { with(other) by { a, b → a + b } }
    method -(other: Matrix) { with(other) by { a, b → a - b } }
    method *(other) { with(other) by { a, b → a * b } }
    method /(other) { with(other) by { a, b → a / b } }
    method with(other) by(operation) is confidential {
        if (Matrix.matches(other).not) then {
            return tabulated(height, width) by { r, c → operation.apply(atRow(r) column(c), other) }
        }
        if ((height ≠ other.numRows) || (width ≠ other.numColumns)) then { mismatched(self, other) }
        tabulated(height, width) by { r, c → operation.apply(atRow(r) column(c), other.atRow(r) column(c)) }
    }
    method transpose { tabulated(width, height) by { r, c → atRow(c) column(r) } }
    method times(other: Matrix) {
        if (width ≠ other.numRows) then { mismatched(self, other) }
        tabulated(height, other.numColumns) by { r, c →
            sumOf((1..width).map { k → atRow(r) column(k) * other.atRow(k) column(c) })
        }
    }

    // Changes of shape

    method reshapeWithNumRows(r) numColumns(c) { reshapeWithNumRows(r) numColumns(c) additionalValues [] }
    method reshapeWithNumRows(r: Number) numColumns(c: Number) additionalValues(more) {
        requireShape(r, c)
        def all = exactly(r * c) things "values" of(cells ++ more)
        cells.clear.addAll(all)
        height := r
        width := c
        self
    }
    method addRow(new) at(r) {
        requireIndex(r) of "row" upTo(height + 1)
        newRow(new).keysAndValuesDo { c, each → cells.insert(each) at((r - 1) * width + c) }
        height := height + 1
        self
    }
    method addColumn(new) at(c) {
        requireIndex(c) of "column" upTo(width + 1)
        newColumn(new).keysAndValuesDo { r, each → cells.insert(each) at((r - 1) * (width + 1) + c) }
        width := width + 1
        self
    }
    method deleteRow(r) {
        requireIndex(r) of "row" upTo(height)
        width.downTo(1).do { c → cells.removeAt(position(r, c)) }
        height := height - 1
        self
    }
    method deleteColumn(c) {
        requireIndex(c) of "column" upTo(width)
        height.downTo(1).do { r → cells.removeAt(position(r, c)) }
        width := width - 1
        self
    }
    method replaceRowAt(r) with(new) {
        requireIndex(r) of "row" upTo(height)
        newRow(new).keysAndValuesDo { c, each → atRow(r) column(c) put(each) }
        self
    }
    method replaceColumnAt(c) with(new) {
        requireIndex(c) of "column" upTo(width)
        newColumn(new).keysAndValuesDo { r, each → atRow(r) column(c) put(each) }
        self
    }
    method newRow(new) is confidential { exactly(width) things "values in a row" of(new) }
    method newColumn(new) is confidential { exactly(height) things "values in a column" of(new) }
}

method tabulated(height, width) by(valueAt) is confidential {
    def all = list.empty
    for (1..height) do { r → for (1..width) do { c → all.add(valueAt.apply(r, c)) } }
    matrixOf(height, width) holding(all)
}

// It starts from the first term, since the terms need not be numbers.
method sumOf(terms) is confidential {
    def all = list(terms)
    if (all.isEmpty) then { return 0 }
    def first = all.removeFirst
    all.fold { sum, each → sum + each } startingWith(first)
}

method mismatched(left, right) is confidential {
    def shape = { each → "{each.numRows} × {each.numColumns}" }
    MatrixDimensionsError.raise "a {shape.apply(left)} matrix does not go with a {shape.apply(right)} one"
}
