// What the C programs that time a lookup share.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

struct keys {
  char **text;
  uint32_t *length;
  uint32_t count;
};

static void fail(const char *message) {
  fprintf(stderr, "%s\n", message);
  exit(1);
}

static double nanoseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

// The keys stay side by side in one block, which is the layout kindest to the cache.
static struct keys read_keys(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file) fail("cannot open the key file");
  fseek(file, 0, SEEK_END);
  size_t size = (size_t)ftell(file);
  rewind(file);
  char *block = calloc(size + 1, 1);
  if (fread(block, 1, size, file) != size) fail("cannot read the key file");
  fclose(file);

  struct keys keys = {malloc(size * sizeof(char *)), malloc(size * sizeof(uint32_t)), 0};
  for (char *line = strtok(block, "\n"); line; line = strtok(NULL, "\n")) {
    keys.text[keys.count] = line;
    keys.length[keys.count++] = (uint32_t)strlen(line);
  }
  return keys;
}
