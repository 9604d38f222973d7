package look

// RGB is an opaque colour.
func RGB(r, g, b uint8) Colour {
	return Colour{float32(r) / 255, float32(g) / 255, float32(b) / 255, 1}
}

// brightness runs from 0 for black to 1 for white.
func (c Colour) brightness() float32 { return 0.3*c.R + 0.59*c.G + 0.11*c.B }

func (t *Theme) dark() bool { return t.Ground.brightness() < 0.5 }

// Packed is an opaque colour as 0xRRGGBB.
func (c Colour) Packed() uint32 {
	return uint32(c.R*255+0.5)<<16 | uint32(c.G*255+0.5)<<8 | uint32(c.B*255+0.5)
}

// Legible keeps a light's hue, but changes its brightness if it would vanish on the ground.
func (t *Theme) Legible(c Colour) Colour {
	const darkest = 0.3
	if !t.dark() {
		return ByDay(c)
	}
	if brightness := c.brightness(); brightness < darkest {
		return c.Mix(Colour{1, 1, 1, 1}, float64((darkest-brightness)/(1-brightness)))
	}
	return c
}

// ByDay is Legible for a pale ground.
func ByDay(c Colour) Colour {
	const brightest = 0.56
	if brightness := c.brightness(); brightness > brightest {
		return c.Mix(Colour{A: 1}, float64(1-brightest/brightness))
	}
	return c
}

// Radiant is the colour of a light's glow. At night glows add up where they meet, as light does.
func (t *Theme) Radiant(c Colour) Colour {
	if t.dark() {
		c.A *= 0.35
		return c
	}
	return c.Fade(0.7)
}

// Core is the colour of a light's middle, which at night is whiter than its glow.
func (t *Theme) Core(c Colour) Colour {
	if t.dark() {
		return c.Mix(Colour{c.A, c.A, c.A, c.A}, 0.35)
	}
	return c
}

// InkOn is the colour of text on a fill.
func InkOn(fill Colour) Colour {
	if fill.brightness() > 0.5 {
		return Colour{A: 1}
	}
	return Colour{1, 1, 1, 1}
}
