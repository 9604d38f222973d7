package edit

import (
	"encoding/base64"
	"encoding/binary"
	"math"
	"strings"

	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// A document's View carries the lights as its last field: for each line, with commas between them, the URL-safe base64
// of its lights. A light is a signed varint of milliseconds since the one before, then red, green and blue.
const lightsField = ";l="

// EncodeLights writes one line's lights.
func EncodeLights(lights []fleet.Light) string {
	var data []byte
	var last int64
	for _, light := range lights {
		milliseconds := int64(math.Round(light.Time * 1000))
		data = binary.AppendVarint(data, milliseconds-last)
		data = append(data, light.R, light.G, light.B)
		last = milliseconds
	}
	return base64.RawURLEncoding.EncodeToString(data)
}

// DecodeLights returns nil for a text that makes no sense, since the routes matter more than their colours.
func DecodeLights(text string) (lights []fleet.Light) {
	data, err := base64.RawURLEncoding.DecodeString(text)
	if err != nil {
		return nil
	}
	var milliseconds int64
	for len(data) > 0 {
		wait, size := binary.Varint(data)
		if size <= 0 || len(data) < size+3 {
			return nil
		}
		milliseconds += wait
		time, colour := float64(milliseconds)/1000, data[size:]
		lights = append(lights, fleet.Light{Time: time, R: colour[0], G: colour[1], B: colour[2]})
		data = colour[3:]
	}
	return lights
}

// WithLights adds the lines' lights, if they have any, to a view.
func WithLights(view string, lines []*Line) string {
	texts, lit := make([]string, len(lines)), false
	for i, line := range lines {
		texts[i] = EncodeLights(line.Lights)
		lit = lit || texts[i] != ""
	}
	if !lit {
		return view
	}
	return view + lightsField + strings.Join(texts, ",")
}

// LinesOf takes a document apart into its lines, with their lights, and the rest of its view.
func LinesOf(document *network.Document) (lines []*Line, view string) {
	view, field, _ := strings.Cut(document.View, lightsField)
	field, later, _ := strings.Cut(field, ";")
	if later != "" {
		view += ";" + later
	}
	texts := strings.Split(field, ",")
	lines = make([]*Line, document.Network.Len())
	for i := range lines {
		lines[i] = &Line{Line: document.Network.Line(i), ID: i + 1}
		if len(texts) == len(lines) {
			lines[i].Lights = DecodeLights(texts[i])
		}
	}
	return lines, view
}
