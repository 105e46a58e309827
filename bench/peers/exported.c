// Times exported C in the way that cmph.c times cmph, and prints the nanoseconds of a lookup.
// Usage: exported FILE LOOKUP_PASSES
#define _POSIX_C_SOURCE 200809L
#include "key-file.h"
#include "lookup.h"

int main(int argc, char **argv) {
  if (argc != 3) fail("usage: exported FILE LOOKUP_PASSES");
  struct keys keys = read_keys(argv[1]);
  double best = 0;
  for (int pass = 0; pass < atoi(argv[2]); pass++) {
    unsigned long long sum = 0;
    double start = nanoseconds();
    for (uint32_t key = 0; key < keys.count; key++) {
      sum += (unsigned)lookup(keys.text[key], keys.length[key]);
    }
    double elapsed = nanoseconds() - start;
    if (sum != (unsigned long long)keys.count * (keys.count - 1) / 2) fail("wrong indexes");
    if (pass == 0 || elapsed < best) best = elapsed;
  }
  printf("%f\n", best / keys.count);
  return 0;
}
