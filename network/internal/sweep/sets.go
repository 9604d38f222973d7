package sweep

import (
	"math"
	"math/bits"
)

// A bitTree is a set of small integers. Level 0 has a bit for each, and every
// further level has a bit for each word below it that is not zero.
type bitTree [][]uint64

func newBitTree(size int) (t bitTree) {
	for {
		size = size/64 + 1
		t = append(t, make([]uint64, size))
		if size == 1 {
			return t
		}
	}
}

func (t bitTree) add(i int) {
	for _, level := range t {
		level[i/64] |= 1 << (i % 64)
		i /= 64
	}
}

func (t bitTree) remove(i int) {
	for _, level := range t {
		level[i/64] &^= 1 << (i % 64)
		if level[i/64] != 0 {
			return
		}
		i /= 64
	}
}

// next returns the least member that is at least i, or math.MaxInt.
func (t bitTree) next(i int) int {
	for height, level := range t {
		if rest := level[i/64] >> (i % 64); rest != 0 {
			i += bits.TrailingZeros64(rest)
			for height--; height >= 0; height-- {
				i = i*64 + bits.TrailingZeros64(t[height][i])
			}
			return i
		}
		i = i/64 + 1
	}
	return math.MaxInt
}

// A fenwickTree keeps the prefix sums of a changing list.
type fenwickTree []int32

func (t fenwickTree) add(i, amount int32) {
	for i++; int(i) < len(t); i += i & -i {
		t[i] += amount
	}
}

func (t fenwickTree) sumBelow(end int32) (sum int32) {
	for ; end > 0; end -= end & -end {
		sum += t[end]
	}
	return sum
}
