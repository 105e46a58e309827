# Times the exported lookup and a dict on the queries of standard input.
import sys
import time

from lookup import lookup

positions = {key: position for position, key in enumerate(open("keys.txt").read().split())}
text = sys.stdin.read()


def measure(find):
    times = []
    for _ in range(3):
        # New strings, as a parser makes them, have no cached hash.
        queries = text.split()
        start = time.perf_counter_ns()
        total = sum(map(find, queries))
        times.append((time.perf_counter_ns() - start) / len(queries))
    return min(times), total


ours, our_total = measure(lookup)
built_in, built_in_total = measure(lambda query: positions.get(query, -1))
assert our_total == built_in_total
print(ours, built_in)
