// Times the exported lookup and a map on the queries of standard input.
package main

import (
	"fmt"
	"io"
	"math"
	"os"
	"strings"
	"time"
)

func measure(queries []string, find func(string) int) (best float64, sum int) {
	best = math.MaxFloat64
	for round := 0; round < 30; round++ {
		start := time.Now()
		for _, query := range queries {
			sum += find(query)
		}
		best = math.Min(best, float64(time.Since(start))/float64(len(queries)))
	}
	return best, sum
}

func main() {
	keys, _ := os.ReadFile("keys.txt")
	input, _ := io.ReadAll(os.Stdin)
	numbers := map[string]int{}
	for position, key := range strings.Fields(string(keys)) {
		numbers[key] = position + 1
	}
	queries := strings.Fields(string(input))
	ours, ourSum := measure(queries, lookup)
	builtIn, builtInSum := measure(queries, func(query string) int { return numbers[query] - 1 })
	if ourSum != builtInSum {
		panic("the answers differ")
	}
	fmt.Println(ours, builtIn)
}
