// Onecore times Solve with one worker, which takes the same path on every
// platform. It reads a JSON list of networks, and prints for each the
// nanoseconds to the first safe schedule and to the proof. The benchmark runs
// it natively and as wasm.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"log"
	"os"
	"time"

	"example.com/latticetrains/network"
	"example.com/latticetrains/solver"
)

func main() {
	var texts []string
	if err := json.NewDecoder(os.Stdin).Decode(&texts); err != nil {
		log.Fatal(err)
	}
	for i, text := range texts {
		doc, err := network.Parse([]byte(text))
		if err != nil {
			log.Fatal(err)
		}
		var first time.Duration
		began := time.Now()
		noteFirst := func(solver.Result) {
			if first == 0 {
				first = time.Since(began)
			}
		}
		r, err := solver.Solve(context.Background(), doc.Network, solver.Options{Workers: 1, Progress: noteFirst})
		if err != nil || r.Status != solver.Optimal {
			log.Fatalf("network %d: %s, error %v", i, r.Status, err)
		}
		fmt.Println(first.Nanoseconds(), time.Since(began).Nanoseconds())
	}
}
