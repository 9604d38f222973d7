// Package palette gives a line the same colour on the stage and in a figure.
package palette

// Count is the number of line colours in a theme.
const Count = len(light)

// light repeats the light theme of web/css/theme.css.
var light = [...]uint32{0x1769c4, 0xee8a12, 0x068062, 0xe274b2, 0x3db4e5, 0x6d4fc4, 0xc2b218, 0x8f5a35}

// Index gives out the colours in turn, by a line's position from 0. A letter
// always has the same one, so that it lasts through deletions and links.
func Index(label string, position int) int {
	if len(label) == 1 && "A" <= label && label <= "Z" {
		return int(label[0]-'A') % Count
	}
	return position % Count
}

// Nearest is the colour most like a light. A grey, black or white light is like none of them.
func Nearest(r, g, b uint8) (index int, found bool) {
	const leastChroma = 48
	if max(r, g, b)-min(r, g, b) < leastChroma {
		return 0, false
	}
	distance := func(colour uint32) int {
		dr, dg, db := int(colour>>16)-int(r), int(colour>>8&0xff)-int(g), int(colour&0xff)-int(b)
		return dr*dr + dg*dg + db*db
	}
	for i, colour := range light {
		if distance(colour) < distance(light[index]) {
			index = i
		}
	}
	return index, true
}

// Line returns a colour of the light theme, as 0xRRGGBB.
func Line(index int) uint32 { return light[index] }
