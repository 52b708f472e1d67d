package blame

import "math"

// A spectrum counts, for each mark, which is a feature or a trait, the failing and the passing programs that have it.
type spectrum[Mark comparable] struct {
	failed, passed   map[Mark]float64
	failures, passes float64
}

// A marker gives the features of a trial, or its traits.
type marker[Mark comparable] func(*Trial) map[Mark]bool

// spectrumOf counts the marks of some trials. It ignores those that fail with another symptom, which may have another
// cause.
func spectrumOf[Mark comparable](trials []*Trial, symptom Symptom, marksOf marker[Mark]) spectrum[Mark] {
	s := spectrum[Mark]{failed: map[Mark]float64{}, passed: map[Mark]float64{}}
	for _, t := range trials {
		var counts map[Mark]float64
		switch {
		case t.Standing == Agrees:
			counts = s.passed
			s.passes++
		case t.shows(symptom):
			counts = s.failed
			s.failures++
		default:
			continue
		}
		for mark := range marksOf(t) {
			counts[mark]++
		}
	}
	return s
}

// correlation is the phi coefficient, or 0 if that is negative. It is 1 for a mark of all the failing programs and no
// others, and 0 for one that passing programs have as often. So a mark that every program has gets no credit, even
// when other bugs make most programs fail.
func (s spectrum[Mark]) correlation(mark Mark) float64 {
	with := s.failed[mark] + s.passed[mark]
	without := s.failures + s.passes - with
	excess := s.failed[mark]*s.passes - s.passed[mark]*s.failures
	if excess <= 0 {
		return 0
	}
	return excess / math.Sqrt(with*without*s.failures*s.passes)
}

// rater returns a function that adds up a mark's coefficients in several bodies of evidence.
func rater[Mark comparable](evidence [][]*Trial, symptom Symptom, marksOf marker[Mark]) func(Mark) float64 {
	var spectra []spectrum[Mark]
	for _, trials := range evidence {
		spectra = append(spectra, spectrumOf(trials, symptom, marksOf))
	}
	return func(mark Mark) (sum float64) {
		for _, s := range spectra {
			sum += s.correlation(mark)
		}
		return sum
	}
}
