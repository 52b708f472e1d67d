type Weight = Number
class shelf {
    type Item = interface { title; weigh(unit: String) → Number }
    type Label = String | Number
    type Stack⟦T⟧ = interface { top → T; rest → Stack⟦T⟧ }
}
trait labelled { type Label = Number | String }
class bookShelf {
    inherit shelf
    use labelled
    type Item = interface { weigh(_: String) → Weight } & interface { title → Unknown }
    type Stack⟦E⟧ = interface { rest → Stack⟦E⟧; top → E }
}
print(bookShelf.Label.matches 1)
