package main

import (
	"errors"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
)

// findEncoding takes the names that browsers use, and the numbers of Windows and DOS code pages.
func findEncoding(name string) (encoding.Encoding, error) {
	name = strings.ToLower(strings.TrimSpace(name))
	windows := map[string]string{"932": "shift_jis", "936": "gbk", "949": "euc-kr", "950": "big5", "65001": "utf-8"}
	number := strings.TrimPrefix(name, "cp")
	spellings := []string{
		windows[number], name, strings.ReplaceAll(name, " ", "-"), strings.ReplaceAll(name, "_", "-"),
		strings.ReplaceAll(name, "-", ""), "windows-" + number,
	}
	for _, spelling := range spellings {
		found, err := htmlindex.Get(spelling)
		if err == nil && found != encoding.Replacement {
			return found, nil
		}
	}
	for _, page := range charmap.All {
		if fmt.Sprint(page) == "IBM Code Page "+number {
			return page, nil
		}
	}
	return nil, errors.New("expected an encoding such as utf-8, shift_jis, gbk, big5, euc-kr or windows-1251")
}
