package lattice

// Tuning overrides constants while they are being measured.
var Tuning map[string]float64

// T is a constant under measurement.
func T(name string, value float64) float64 {
	if v, ok := Tuning[name]; ok {
		return v
	}
	return value
}
