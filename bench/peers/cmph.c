// Times one cmph algorithm on a file of keys, one a line, and prints one JSON object.
// Usage: cmph bdz|chd FILE LOOKUP_PASSES
#define _POSIX_C_SOURCE 200809L
#include <cmph.h>

#include "key-file.h"

static double time_lookups(void *packed, struct keys keys) {
  unsigned long long sum = 0;
  double start = nanoseconds();
  for (cmph_uint32 key = 0; key < keys.count; key++) {
    sum += cmph_search_packed(packed, keys.text[key], keys.length[key]);
  }
  double elapsed = nanoseconds() - start;
  if (sum != (unsigned long long)keys.count * (keys.count - 1) / 2) fail("wrong indexes");
  return elapsed;
}

int main(int argc, char **argv) {
  if (argc != 4) fail("usage: cmph bdz|chd FILE LOOKUP_PASSES");
  struct keys keys = read_keys(argv[2]);

  double start = nanoseconds();
  cmph_config_t *config = cmph_config_new(cmph_io_vector_adapter(keys.text, keys.count));
  cmph_config_set_algo(config, strcmp(argv[1], "bdz") == 0 ? CMPH_BDZ : CMPH_CHD);
  cmph_t *hash = cmph_new(config);
  double build = nanoseconds() - start;
  if (!hash) fail("cmph could not build");

  cmph_uint32 bytes = cmph_packed_size(hash);
  void *packed = malloc(bytes);
  cmph_pack(hash, packed);
  double lookup = time_lookups(packed, keys);
  for (int pass = 1; pass < atoi(argv[3]); pass++) {
    double elapsed = time_lookups(packed, keys);
    if (elapsed < lookup) lookup = elapsed;
  }
  printf("{\"bitsPerKey\": %f, \"buildNs\": %f, \"lookupNs\": %f}\n", 8.0 * bytes / keys.count,
         build / keys.count, lookup / keys.count);
  return 0;
}
