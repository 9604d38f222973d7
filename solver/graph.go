package solver

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"iter"
	"slices"
	"strconv"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver/internal/ticks"
)

// The most pairs of vertices in a graph that is written, or held in memory.
const (
	maxWrittenPairs = 100_000_000
	maxHeldPairs    = 1_000_000
)

// Graph is the paper's compatibility graph for some delay D. Vertex
// i·(D+1) + t + 1 stands for line i with delay t. An edge joins two vertices
// of different lines whose trains do not collide, and whose limits allow them.
type Graph struct {
	Vertices int
	Edges    [][2]int
	// Clique has a vertex for each line, and so is a safe schedule. It is nil
	// when there is no such clique.
	Clique []int
}

// WriteGraph writes the compatibility graph for delays up to maxDelay, as
// Cliquer reads it and as the script in the paper's appendix prints it.
//
// It takes the networks that WriteCNF takes. If the graph could have over
// 100,000,000 edges, nothing is written and the error says so.
func WriteGraph(w io.Writer, net *network.Network, maxDelay int) error {
	if err := checkGraph(net, maxDelay, maxWrittenPairs); err != nil {
		return err
	}
	header := fmt.Sprintf("p graph %d 0\n", net.Len()*(maxDelay+1))
	return writeEdges(w, header, compatiblePairs(net, maxDelay))
}

// WriteDIMACSGraph is WriteGraph with the header that the DIMACS format asks
// for: "p edge", and the numbers of vertices and edges.
func WriteDIMACSGraph(w io.Writer, net *network.Network, maxDelay int) error {
	if err := checkGraph(net, maxDelay, maxWrittenPairs); err != nil {
		return err
	}
	edges, count := compatiblePairs(net, maxDelay), 0
	for range edges {
		count++
	}
	return writeEdges(w, fmt.Sprintf("p edge %d %d\n", net.Len()*(maxDelay+1), count), edges)
}

func writeEdges(w io.Writer, header string, edges iter.Seq2[int, int]) error {
	out := bufio.NewWriter(w)
	out.WriteString(header)
	for u, v := range edges {
		row := strconv.AppendInt(append(out.AvailableBuffer(), "e "...), int64(u), 10)
		row = strconv.AppendInt(append(row, ' '), int64(v), 10)
		if _, err := out.Write(append(row, '\n')); err != nil {
			return err
		}
	}
	return out.Flush()
}

// CompatibilityGraph returns the graph that WriteGraph writes, with a clique if
// there is one. It refuses a graph that could have over 1,000,000 edges. If ctx
// ends before the clique is settled, it returns ctx's error.
func CompatibilityGraph(ctx context.Context, net *network.Network, maxDelay int) (*Graph, error) {
	if err := checkGraph(net, maxDelay, maxHeldPairs); err != nil {
		return nil, err
	}
	result := anySchedule(ctx, net, Options{}, new(network.Int(int64(maxDelay))))
	if result.Status == Unknown {
		return nil, ctx.Err()
	}
	graph := &Graph{Vertices: net.Len() * (maxDelay + 1)}
	for u, v := range compatiblePairs(net, maxDelay) {
		graph.Edges = append(graph.Edges, [2]int{u, v})
	}
	if result.Status != Infeasible {
		graph.Clique = make([]int, net.Len())
		for i, delay := range result.Delays {
			t, _ := delay.Floor().Int64()
			graph.Clique[i] = i*(maxDelay+1) + int(t) + 1
		}
	}
	return graph, nil
}

// DecodeClique turns a clique of the compatibility graph for maxDelay into a
// schedule. The error says so if the vertices are no clique, or miss a line.
func DecodeClique(net *network.Network, maxDelay int, vertices []int) ([]network.Number, error) {
	if err := checkIntegerQuestion(net, maxDelay); err != nil {
		return nil, fmt.Errorf("no compatibility graph: %w", err)
	}
	chosen := make([]int, net.Len())
	delays, whole := make([]network.Number, net.Len()), make([]int64, net.Len())
	values := uint(maxDelay) + 1
	for _, v := range vertices {
		i := uint(v-1) / values
		if v < 1 || i >= uint(net.Len()) {
			return nil, fmt.Errorf("the graph for delay %d has no vertex %d", maxDelay, v)
		}
		if chosen[i] != 0 {
			return nil, fmt.Errorf("not a clique: vertices %d and %d both belong to line %s",
				chosen[i], v, net.Line(int(i)).Label)
		}
		chosen[i], whole[i] = v, int64(uint(v-1)%values)
		delays[i] = network.Int(whole[i])
	}
	if i := slices.Index(chosen, 0); i >= 0 {
		return nil, fmt.Errorf("the clique has %d vertices for %d lines: line %s has none",
			len(vertices), net.Len(), net.Line(i).Label)
	}
	q := newWholeQuestion(net, maxDelay)
	for i, t := range whole {
		if !q.allows(i, t) {
			return nil, fmt.Errorf("vertex %d gives line %s the delay %d, which is outside its limits",
				chosen[i], net.Line(i).Label, t)
		}
	}
	for _, c := range q.conflicts {
		if c.Collides(whole) {
			return nil, fmt.Errorf("not a clique: at vertices %d and %d, lines %s and %s collide",
				chosen[c.I], chosen[c.J], net.Line(int(c.I)).Label, net.Line(int(c.J)).Label)
		}
	}
	return delays, nil
}

func checkGraph(net *network.Network, maxDelay, limit int) error {
	if err := checkIntegerQuestion(net, maxDelay); err != nil {
		return fmt.Errorf("no compatibility graph: %w", err)
	}
	lines, values := float64(net.Len()), float64(maxDelay)+1
	if pairs := lines * (lines - 1) / 2 * values * values; max(pairs, lines*values) > float64(limit) {
		return fmt.Errorf("the compatibility graph is too large: "+
			"%.0f vertices and up to %.0f edges, and the limit for each is %d",
			lines*values, pairs, limit)
	}
	return nil
}

// compatiblePairs yields the edges by pair of lines, and then by pair of delays.
func compatiblePairs(net *network.Network, maxDelay int) iter.Seq2[int, int] {
	q := newWholeQuestion(net, maxDelay)
	byPair := map[[2]int][]ticks.Conflict{}
	for _, c := range q.conflicts {
		pair := [2]int{int(c.I), int(c.J)}
		byPair[pair] = append(byPair[pair], c)
	}
	values, delays := maxDelay+1, make([]int64, q.Lines)
	collides := func(c ticks.Conflict) bool { return c.Collides(delays) }
	return func(yield func(int, int) bool) {
		for i := range q.Lines {
			for j := i + 1; j < q.Lines; j++ {
				conflicts := byPair[[2]int{i, j}]
				for pair := range values * values {
					ti, tj := pair/values, pair%values
					delays[i], delays[j] = int64(ti), int64(tj)
					allowed := q.allows(i, delays[i]) && q.allows(j, delays[j])
					if allowed && !slices.ContainsFunc(conflicts, collides) && !yield(i*values+ti+1, j*values+tj+1) {
						return
					}
				}
			}
		}
	}
}
