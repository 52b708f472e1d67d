package blame

import "math"

// A spectrum counts, for each feature or trait, the failing and the passing programs that have it.
type spectrum[Mark comparable] struct {
	failed, passed map[Mark]float64
	failures       float64
}

// spectrumOf ignores the programs with another symptom than the one in question, which may have another cause.
func spectrumOf[Mark comparable](trials []*Trial, symptom Symptom, marksOf func(*Trial) map[Mark]bool) spectrum[Mark] {
	s := spectrum[Mark]{failed: map[Mark]float64{}, passed: map[Mark]float64{}}
	for _, t := range trials {
		counts := s.passed
		if t.Standing == Differs && t.Symptom.Same(symptom) {
			counts = s.failed
			s.failures++
		} else if t.Standing != Agrees {
			continue
		}
		for mark := range marksOf(t) {
			counts[mark]++
		}
	}
	return s
}

// ochiai is 1 for a mark of all the failing programs and no others, and falls to 0 as either ceases to hold.
func (s spectrum[Mark]) ochiai(mark Mark) float64 {
	if s.failed[mark] == 0 {
		return 0
	}
	return s.failed[mark] / math.Sqrt(s.failures*(s.failed[mark]+s.passed[mark]))
}

// rater returns a function that adds up a mark's coefficients in several bodies of evidence.
func rater[Mark comparable](evidence [][]*Trial, symptom Symptom, marksOf func(*Trial) map[Mark]bool) func(Mark) float64 {
	var spectra []spectrum[Mark]
	for _, trials := range evidence {
		spectra = append(spectra, spectrumOf(trials, symptom, marksOf))
	}
	return func(mark Mark) (sum float64) {
		for _, s := range spectra {
			sum += s.ochiai(mark)
		}
		return sum
	}
}
