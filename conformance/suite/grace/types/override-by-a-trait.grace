class gauge { type Reading = Number }
trait wordy { type Reading = String }
class dial {
    inherit gauge
    use wordy
}
