package protocol

import (
	"strings"

	"example.com/latticetrains/network"
)

// Numbers travel as one text, with commas between them.
type Numbers []network.Number

func (ns Numbers) MarshalText() ([]byte, error) { return ns.appendTo(nil), nil }

func (ns *Numbers) UnmarshalText(text []byte) (err error) {
	*ns, err = parseNumbers(string(text))
	return err
}

func (ns Numbers) appendTo(text []byte) []byte {
	for i, n := range ns {
		if i > 0 {
			text = append(text, ',')
		}
		text = append(text, n.String()...)
	}
	return text
}

func parseNumbers(text string) (Numbers, error) {
	if text == "" {
		return nil, nil
	}
	numbers := make(Numbers, 0, strings.Count(text, ",")+1)
	for field := range strings.SplitSeq(text, ",") {
		n, err := network.ParseNumber(field)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, n)
	}
	return numbers, nil
}
