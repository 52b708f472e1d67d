class gauge {
    type Reading = Number
    method read { 1 }
}
class dial { inherit gauge alias Reading = read }
