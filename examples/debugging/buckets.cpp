// libstdc++ hashes an integer to itself and takes it modulo the bucket count,
// so multiples of that count all share bucket 0.
// Set a breakpoint on the line marked "stop here", start "C++: unordered_map",
// and run "Keyscope: Inspect Variable…" on `table`.
#include <cstdio>
#include <unordered_map>

int main() {
  std::unordered_map<long, int> table;
  table.reserve(12);
  const long count = table.bucket_count();
  for (int i = 0; i < 8; i++) table[i * count] = i;
  for (long key : {1, 2, 3, 4}) table[key] = 0;
  table[8 * count] = 8;  // stop here
  table[9 * count] = 9;  // grows
  table.erase(1);

  for (size_t bucket = 0; bucket < table.bucket_count(); bucket++) {
    std::printf("bucket %zu:", bucket);
    for (auto entry = table.begin(bucket); entry != table.end(bucket); ++entry) {
      std::printf(" %ld", entry->first);
    }
    std::printf("\n");
  }
  return 0;
}
