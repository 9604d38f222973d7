package network

import "math/big"

// distanceBits is the number of binary places in an irrational distance. Two
// roundings down lose less than 2 × 2⁻⁶², which is under 10⁻¹⁸.
const distanceBits = 62

// A trackLength is the distance between a line's From and To.
type trackLength struct {
	exact  Number
	scaled *big.Int // if it is irrational: the floor of its product with 2^distanceBits
}

func (n *Network) trackLengths() []trackLength {
	n.lengthsOnce.Do(func() {
		n.lengths = make([]trackLength, len(n.lines))
		for i, c := range n.courses {
			direction := difference(n.lines[i].To, n.lines[i].From)
			if c.sign != 0 {
				n.lengths[i].exact = direction[c.axis].abs()
			} else {
				n.lengths[i] = norm(direction[:n.dim])
			}
		}
	})
	return n.lengths
}

func norm(direction Point) trackLength {
	var square Number
	for _, x := range direction {
		square = square.Add(x.Mul(x))
	}
	// The root of num/den is the root of num × den, over den.
	r := square.rat()
	product := new(big.Int).Mul(r.Num(), r.Denom())
	root := new(big.Int).Sqrt(product)
	if new(big.Int).Mul(root, root).Cmp(product) == 0 {
		return trackLength{exact: adopt(new(big.Rat).SetFrac(root, r.Denom()))}
	}
	root.Sqrt(product.Lsh(product, 2*distanceBits))
	return trackLength{scaled: root.Quo(root, r.Denom())}
}

func (t trackLength) rational() bool { return t.scaled == nil }

// times returns a fraction of the length.
func (t trackLength) times(along Number) Number {
	if t.rational() {
		return along.Mul(t.exact)
	}
	num, den := big.NewInt(along.num), big.NewInt(along.den())
	if along.large != nil {
		num, den = along.large.Num(), along.large.Denom()
	}
	// Over a power of two, lowest terms need no greatest common divisor.
	r := new(big.Rat).SetInt64(0) // set, so that Num and Denom are its own parts
	scaled := r.Num()
	if scaled.Quo(scaled.Mul(num, t.scaled), den).Sign() == 0 {
		return Number{}
	}
	twos := min(scaled.TrailingZeroBits(), distanceBits)
	scaled.Rsh(scaled, twos)
	r.Denom().SetInt64(1 << (distanceBits - twos))
	return adopt(r)
}
