package protocol_test

import (
	"reflect"
	"strings"
	"testing"

	"example.com/latticetrains/internal/page/edit"
	"example.com/latticetrains/internal/page/protocol"
	"example.com/latticetrains/network"
	"example.com/latticetrains/network/fleet"
)

func point(x, y int64) network.Point { return network.Point{network.Frac(x, 3), network.Int(y)} }

func everyField(id int) *edit.Line {
	return &edit.Line{ID: id, Lights: []fleet.Light{{Time: 0.25, R: 1, G: 2, B: 3}}, Line: network.Line{
		Label: "a\t\"b\"\nΩ", Length: network.Int(1), Speed: network.Frac(3, 2),
		OpenEnded: true, Parks: network.ParksEnd,
		From: point(1, 2), Via: []network.Point{point(4, -5), point(7, 8)}, To: point(-2, 9),
		Times:  []network.Number{network.Int(1), network.Int(2), network.Int(3)},
		Radius: network.Int(4), ZRadius: network.Int(5), Floor: new(network.Int(0)),
		Earliest: network.Int(6), Latest: new(network.Int(7)),
	}}
}

func TestEveryFieldOfALineReachesTheWorker(t *testing.T) {
	line := everyField(1)
	for _, value := range []reflect.Value{reflect.ValueOf(*line), reflect.ValueOf(line.Line)} {
		for field, content := range value.Fields() {
			if field.IsExported() && content.IsZero() {
				t.Errorf("the test line has no %s, so nothing shows that it travels", field.Name)
			}
		}
	}
	got, err := protocol.Apply(nil, protocol.Changes(nil, []*edit.Line{line}))
	if err != nil || !reflect.DeepEqual(got, []*edit.Line{line}) {
		t.Errorf("it arrived as %+v: %v", got, err)
	}
}

func TestOnlyChangesTravel(t *testing.T) {
	held := []*edit.Line{everyField(1), everyField(2), everyField(3), everyField(4), everyField(5)}
	wider := *held[3]
	wider.Radius = network.Int(11)
	lines := []*edit.Line{held[0], held[1], &wider, held[4], everyField(6)}
	changes := protocol.Changes(held, lines)
	if routes := strings.Count(changes, "7/3"); routes != 1 {
		t.Errorf("%d routes were sent for one new line:\n%s", routes, changes)
	}
	got, err := protocol.Apply(held, changes)
	if err != nil || !reflect.DeepEqual(got, lines) {
		t.Errorf("they arrived as %+v: %v", got, err)
	}
	if _, err := protocol.Apply(held[:2], changes); err == nil {
		t.Error("changes to lines that the worker lacks were taken")
	}
}
