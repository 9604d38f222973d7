package families

import "math/bits"

const (
	twisterWords = 624
	twisterShift = 397
)

// twister is Matsumoto and Nishimura's MT19937, seeded and sampled as Python's
// random.Random does it, so that a seed names the same network in both languages.
type twister struct {
	state [twisterWords]uint32
	next  int
}

func newTwister(seed uint64) *twister {
	key := []uint32{uint32(seed)}
	if high := uint32(seed >> 32); high != 0 {
		key = append(key, high)
	}
	t := &twister{next: twisterWords}
	s := &t.state
	s[0] = 19650218
	for i := 1; i < twisterWords; i++ {
		s[i] = 1812433253*(s[i-1]^s[i-1]>>30) + uint32(i)
	}
	i := 1
	mix := func(factor, addend uint32) {
		s[i] = (s[i] ^ (s[i-1]^s[i-1]>>30)*factor) + addend
		i++
		if i == twisterWords {
			s[0], i = s[twisterWords-1], 1
		}
	}
	for k := range twisterWords {
		j := k % len(key)
		mix(1664525, key[j]+uint32(j))
	}
	for range twisterWords - 1 {
		mix(1566083941, -uint32(i))
	}
	s[0] = 1 << 31
	return t
}

func (t *twister) twist() {
	s := &t.state
	for i := range s {
		y := s[i]&(1<<31) | s[(i+1)%twisterWords]&(1<<31-1)
		s[i] = s[(i+twisterShift)%twisterWords] ^ y>>1 ^ (y&1)*0x9908b0df
	}
	t.next = 0
}

func (t *twister) word() uint32 {
	if t.next == twisterWords {
		t.twist()
	}
	y := t.state[t.next]
	t.next++
	y ^= y >> 11
	y ^= y << 7 & 0x9d2c5680
	y ^= y << 15 & 0xefc60000
	return y ^ y>>18
}

// between draws from low to high inclusive. Like Python's randint, it uses up
// words even when there is only one value to draw.
func (t *twister) between(low, high int) int {
	count := uint32(high - low + 1)
	for {
		r := t.word() >> bits.LeadingZeros32(count)
		if r < count {
			return low + int(r)
		}
	}
}

// sign draws +1 or −1.
func (t *twister) sign() int { return 1 - 2*t.between(0, 1) }

// choose draws one of the values.
func (t *twister) choose(values ...float64) float64 { return values[t.between(0, len(values)-1)] }

// uniform draws from low to high, with 53 random bits from two words.
func (t *twister) uniform(low, high float64) float64 {
	upper, lower := uint64(t.word()>>5), uint64(t.word()>>6)
	return low + (high-low)*(float64(upper<<26|lower)/(1<<53))
}
