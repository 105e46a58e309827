/* Times our lookup and gperf's on the queries of a file, one a line. Prints nanoseconds for each. */
#include <stdio.h>
#include <string.h>
#include <time.h>

int ours(const char *key, size_t length);
const char *ours_as_gperf(const char *key, size_t length);
const char *in_word_set(const char *key, size_t length);

enum { QUERIES = 1 << 16, LONGEST = 32, ROUNDS = 100 };
static char keys[QUERIES][LONGEST];
static size_t lengths[QUERIES];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

#define TIME(which, is_found)                            \
  do {                                                   \
    double start = now(), took;                          \
    int count = 0;                                       \
    for (int at = 0; at < QUERIES; at++) {               \
      count += is_found;                                 \
    }                                                    \
    took = (now() - start) / QUERIES;                    \
    best[which] = took < best[which] ? took : best[which]; \
    found[which] = count;                                \
  } while (0)

int main(void) {
  double best[] = {1e9, 1e9, 1e9};
  int found[3];
  for (int at = 0; at < QUERIES && scanf("%31s", keys[at]) == 1; at++) {
    lengths[at] = strlen(keys[at]);
  }
  for (int round = 0; round < ROUNDS; round++) {
    TIME(0, ours(keys[at], lengths[at]) >= 0);
    TIME(1, ours_as_gperf(keys[at], lengths[at]) != NULL);
    TIME(2, in_word_set(keys[at], lengths[at]) != NULL);
  }
  printf("%f %f %f\n", best[0], best[1], best[2]);
  return found[0] != found[2] || found[1] != found[2];
}
