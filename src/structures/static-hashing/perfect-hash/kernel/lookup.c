// A batch of lookups, as `hashRange` and `indexOfHash` do them and with the same result.
#include "geometry.h"

enum { WORD_BYTES = 4, MOST_KEYS = 4096, MOST_BYTES = 1 << 18 };

static const u32 FRONT_MULTIPLIER = 0xcc9e2d51, FRONT_ROTATION = 15;
static const u32 BACK_MULTIPLIER = 0x85ebca6b, BACK_ROTATION = 13;
static const u32 FINAL_FRONT_MULTIPLIER = 0x21f0aaad, FINAL_BACK_MULTIPLIER = 0x735a2d97;

typedef struct {
  u32 first_index, key_count, slot_count, bucket_count;
  const u8 *pilots;
  const u16 *remap;
} Part;

// What the caller writes and reads. It adds memory for the parts and their tables.
static u8 bytes[MOST_BYTES];
static u32 starts[MOST_KEYS], ends[MOST_KEYS], indexes[MOST_KEYS];

EXPORT("bytes") void *address_of_bytes(void) { return bytes; }
EXPORT("starts") void *address_of_starts(void) { return starts; }
EXPORT("ends") void *address_of_ends(void) { return ends; }
EXPORT("indexes") void *address_of_indexes(void) { return indexes; }

static Hash hashes[MOST_KEYS];

typedef struct { u32 front, back; } Lanes;

static u32 word_at(const u8 *place) {
  u32 word;
  __builtin_memcpy(&word, place, WORD_BYTES);
  return word;
}

static u32 last_word_of(const u8 *key, u32 length) {
  if (length >= WORD_BYTES) return word_at(key + length - WORD_BYTES);
  return length == 0 ? 0 : key[0] | key[length >> 1] << 8 | key[length - 1] << 16;
}

static Lanes step(Lanes lanes, u32 word) {
  u32 front = __builtin_rotateleft32((lanes.front ^ word) * FRONT_MULTIPLIER, FRONT_ROTATION);
  u32 back = __builtin_rotateleft32((lanes.back + front) * BACK_MULTIPLIER, BACK_ROTATION);
  return (Lanes){front, back};
}

static Hash hash_of(const u8 *key, u32 length, u32 seed) {
  Lanes lanes = {seed, (seed ^ length) * GOLDEN_STEP};
  for (u32 offset = 0; offset + WORD_BYTES < length; offset += WORD_BYTES) {
    lanes = step(lanes, word_at(key + offset));
  }
  lanes = step(lanes, last_word_of(key, length));
  u32 mixed_front = (lanes.front ^ lanes.back) * FINAL_FRONT_MULTIPLIER;
  u32 mixed_back = (lanes.back ^ __builtin_rotateleft32(mixed_front, 16)) * FINAL_BACK_MULTIPLIER;
  u32 high = mixed_back ^ mixed_back >> 16;
  return (Hash){high, mixed_front ^ high * GOLDEN_STEP};
}

static u32 index_of(Hash hash, const Part *parts, u32 part_count) {
  const Part *part = parts + part_of(hash.high, part_count);
  u32 pilot = part->pilots[bucket_of(hash.high, part->bucket_count)];
  u32 slot = slot_of(hash.low, pilot, part->slot_count);
  return part->first_index + (slot < part->key_count ? slot : part->remap[slot - part->key_count]);
}

/** `bytes` holds the caller's from `first_byte` up to `end_byte`. False if a key lies elsewhere. */
EXPORT("lookUp")
int look_up(u32 key_count, u32 first_byte, u32 end_byte, u32 seed, const Part *parts, u32 part_count) {
  // Two loops, so that a wrongly guessed length of one key does not hold up the others' pilots.
  for (u32 key = 0; key < key_count; key++) {
    u32 start = starts[key], end = ends[key];
    if (start < first_byte || end < start || end > end_byte) return 0;
    hashes[key] = hash_of(bytes + (start - first_byte), end - start, seed);
  }
  for (u32 key = 0; key < key_count; key++) indexes[key] = index_of(hashes[key], parts, part_count);
  return 1;
}
