package protocol

import (
	"strings"

	"example.com/latticetrains/network"
)

// Numbers travel as one text, with commas between them.
type Numbers []network.Number

func (ns Numbers) MarshalText() ([]byte, error) {
	var text []byte
	for i, n := range ns {
		if i > 0 {
			text = append(text, ',')
		}
		text = append(text, n.String()...)
	}
	return text, nil
}

func (ns *Numbers) UnmarshalText(text []byte) error {
	*ns = nil
	if len(text) == 0 {
		return nil
	}
	for field := range strings.SplitSeq(string(text), ",") {
		n, err := network.ParseNumber(field)
		if err != nil {
			return err
		}
		*ns = append(*ns, n)
	}
	return nil
}
