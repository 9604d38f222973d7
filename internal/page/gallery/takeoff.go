package gallery

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"example.com/latticetrains/internal/camera"
	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

// In metres and seconds. The pads are closer together than the distance, so the drones cannot all leave at once.
const (
	distance, floor      = 3, 2.5
	padRows, padSpacing  = 10, 2.0
	padsToFigure         = 14.0
	spotSpacing          = 3.5
	figureHeight         = 11.0 // of its lowest spots
	climbHeight          = 5.0
	climbTime, hoverTime = 2.0, 5.0
	// A flight leaves upwards and arrives from the front. These set how long it keeps to those directions.
	rise, approach = 14.0, 16.0
	meanSpeed      = 5.0
	flightLegs     = 12
)

// takeoff has a fleet leave a field of pads and form a locomotive, each drone in the colour of its part.
func takeoff() (*network.Document, error) {
	spots := locomotive()
	slices.SortStableFunc(spots, func(a, b spot) int { return cmp.Compare(a.at[0], b.at[0]) })
	middle := (spots[0].at[0] + spots[len(spots)-1].at[0]) / 2
	columns := float64(len(spots) / padRows)

	var lines []*edit.Line
	for column := range slices.Chunk(spots, padRows) {
		x := (float64(len(lines)/padRows) - (columns-1)/2) * padSpacing
		// The highest spots go to the farthest pads, so that the flights nest.
		slices.SortStableFunc(column, func(a, b spot) int { return cmp.Compare(a.at[2], b.at[2]) })
		for row, spot := range column {
			pad := camera.Vec{x, -padsToFigure - float64(row)*padSpacing, 0}
			goal := spot.at.Sub(camera.Vec{middle}).Times(spotSpacing).Add(camera.Vec{0, 0, figureHeight})
			line := &edit.Line{Line: flight(pad, goal), ID: len(lines) + 1}
			line.Label = "D" + strconv.Itoa(line.ID)
			rgb := spot.colour
			line.Lights = []fleet.Light{{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb)}}
			lines = append(lines, line)
		}
	}
	net, err := edit.PlanOf(lines).Network()
	return &network.Document{Network: net, View: edit.WithLights("v=perspective;o=0.3,0.2;s=0.25", lines)}, err
}

// flight climbs, eases along a cubic curve, and hovers.
func flight(pad, goal camera.Vec) network.Line {
	top := pad.Add(camera.Vec{0, 0, climbHeight})
	controls := []camera.Vec{top, top.Add(camera.Vec{0, 0, rise}), goal.Sub(camera.Vec{0, approach}), goal}
	duration := (rise + approach + controls[2].Sub(controls[1]).Len()) / meanSpeed
	line := network.Line{
		From: point(pad), To: point(goal),
		Radius: network.Frac(distance, 2), Floor: new(decimal(floor)), Parks: network.ParksBoth,
	}
	for leg := range flightLegs + 1 {
		share := float64(leg) / flightLegs
		line.Via = append(line.Via, point(bezier(controls, share*(2-share))))
		line.Times = append(line.Times, decimal(climbTime+duration*share))
	}
	line.Times = append(line.Times, decimal(climbTime+duration+hoverTime))
	return line
}

func bezier(controls []camera.Vec, share float64) camera.Vec {
	if len(controls) == 1 {
		return controls[0]
	}
	return bezier(controls[:len(controls)-1], share).Mix(bezier(controls[1:], share), share)
}

func point(v camera.Vec) network.Point {
	return network.Point{decimal(v[0]), decimal(v[1]), decimal(v[2])}
}

func decimal(x float64) network.Number { return network.Frac(int64(math.Round(100*x)), 100) }
