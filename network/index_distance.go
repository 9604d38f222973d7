package network

import "math/big"

const (
	// resultBits is the number of binary places in an irrational distance.
	// Rounding down to them loses less than 2⁻⁶², a quarter of 10⁻¹⁸.
	resultBits = 62
	// guardBits more keep the roundings of up to 2³² legs from losing as much again.
	guardBits = 34
)

// A distance is a sum of rational and irrational lengths.
type distance struct {
	rational Number
	scaled   *big.Int // the irrational part in units of 2^-(resultBits+guardBits), rounded down; nil for none
}

// A legLength places a leg along its track.
type legLength struct{ before, own distance }

func (x *index) measureLegs() []legLength {
	lengths := make([]legLength, len(x.legs))
	for number, place := range x.legs {
		if place.k > 0 {
			lengths[number].before = lengths[number-1].before.plus(lengths[number-1].own)
		}
		g := x.leg(number)
		if place.sign != 0 {
			lengths[number].own.rational = g.step(int(place.axis)).abs()
		} else {
			lengths[number].own = g.length()
		}
	}
	return lengths
}

func (g *leg) length() distance {
	var square Number
	for axis := range g.from {
		step := g.step(axis)
		square = square.Add(step.Mul(step))
	}
	// The root of num/den is the root of num × den, over den.
	r := square.rat()
	product := new(big.Int).Mul(r.Num(), r.Denom())
	root := new(big.Int).Sqrt(product)
	if new(big.Int).Mul(root, root).Cmp(product) == 0 {
		return distance{rational: adopt(new(big.Rat).SetFrac(root, r.Denom()))}
	}
	root.Sqrt(product.Lsh(product, 2*(resultBits+guardBits)))
	return distance{scaled: root.Quo(root, r.Denom())}
}

// upTo returns the distance from the start of the track to a fraction of the leg.
func (l *legLength) upTo(along Number) distance { return l.before.plus(l.own.times(along)) }

func (d distance) isRational() bool { return d.scaled == nil }

func (d distance) plus(e distance) distance {
	sum := distance{d.rational.Add(e.rational), d.scaled}
	switch {
	case d.isRational():
		sum.scaled = e.scaled
	case !e.isRational():
		sum.scaled = new(big.Int).Add(d.scaled, e.scaled)
	}
	return sum
}

func (d distance) times(factor Number) distance {
	product := distance{rational: d.rational.Mul(factor)}
	if d.isRational() || factor.Sign() == 0 {
		return product
	}
	num, den := big.NewInt(factor.num), big.NewInt(factor.den())
	if factor.large != nil {
		num, den = factor.large.Num(), factor.large.Denom()
	}
	product.scaled = new(big.Int).Mul(num, d.scaled)
	product.scaled.Quo(product.scaled, den)
	return product
}

func (d distance) roundedDown() Number {
	if d.isRational() {
		return d.rational
	}
	r := new(big.Rat).SetInt64(0) // set, so that Num and Denom are its own parts
	scaled := r.Num().Rsh(d.scaled, guardBits)
	if scaled.Sign() == 0 {
		return d.rational
	}
	// Over a power of two, lowest terms need no greatest common divisor.
	twos := min(scaled.TrailingZeroBits(), resultBits)
	scaled.Rsh(scaled, twos)
	r.Denom().SetInt64(1 << (resultBits - twos))
	if d.rational.Sign() == 0 {
		return adopt(r)
	}
	return adopt(r).Add(d.rational)
}
