// The search for one part's pilots, as pilot-search.ts does it and with the same result. Compiled
// to WebAssembly it is fast from its first call, while JavaScript needs some 50 ms to warm up.
#include "geometry.h"

enum {
  /** More than a part has room for in hashed-keys.ts. */
  MOST_KEYS = 16384,
  MOST_SLOTS = 65536,
  PROTECTED_BUCKETS = 16,
  EVICTIONS_PER_BUCKET = 2,
  UNAFFORDABLE = 1 << 29,
  NO_PILOT = -1,
  GAVE_UP = -1,
};

static const u32 ALL_SHIFTS = ~0u;

// What the caller writes and reads.
static Hash hashes[MOST_KEYS];
static u8 pilots[MOST_KEYS];
static u16 remap[MOST_SLOTS];

EXPORT("hashes") void *address_of_hashes(void) { return hashes; }
EXPORT("pilots") void *address_of_pilots(void) { return pilots; }
EXPORT("remap") void *address_of_remap(void) { return remap; }

static u32 key_count, slot_count, bucket_count;

// The low halves, grouped by bucket, and the buckets by size.
static u16 bucket_of_key[MOST_KEYS];
static u32 lows[MOST_KEYS];
static u16 starts[MOST_KEYS + 1];
static u16 ends_of_size[MOST_KEYS + 1];
static u16 buckets_by_size[MOST_KEYS];

/** A bit for each slot. The first stand again after the last, so reading never has to wrap. */
static u8 taken[MOST_SLOTS / 8 + 16];
static u16 owners[MOST_SLOTS];
/** Marks the base slots that one bucket has used. The count goes on from part to part. */
static u32 base_seen_at[MOST_SLOTS];
static u32 base_checks;

static int placed_at[MOST_KEYS];
static u16 waiting[MOST_KEYS];
static u32 waiting_count, evictions, smallest_placed_size;
static int placements, chain_start;

// slot-bitmap.ts

static u32 taken_from(u32 first) {
  u64 bits;
  __builtin_memcpy(&bits, taken + first / 8, sizeof bits);
  return bits >> first % 8;
}

static int is_taken(u32 slot) { return taken[slot / 8] >> slot % 8 & 1; }

static void toggle(u32 slot) {
  for (u32 bit = slot; bit < slot_count + SHIFTS_PER_GROUP; bit += slot_count) {
    taken[bit / 8] ^= 1 << bit % 8;
  }
}

// Grouping. Both are stable counting sorts, which fill each group from its end.

static u32 size_of(u32 bucket) { return starts[bucket + 1] - starts[bucket]; }

static void accumulate(u16 *counts, u32 last) {
  for (u32 group = 1; group <= last; group++) counts[group] += counts[group - 1];
}

static void group_keys(void) {
  __builtin_memset(starts, 0, (bucket_count + 1) * sizeof *starts);
  for (u32 key = 0; key < key_count; key++) {
    bucket_of_key[key] = bucket_of(hashes[key].high, bucket_count);
    starts[bucket_of_key[key]]++;
  }
  accumulate(starts, bucket_count);
  for (u32 key = key_count; key-- > 0;) lows[--starts[bucket_of_key[key]]] = hashes[key].low;
}

static void sort_buckets(void) {
  u32 largest = 0;
  for (u32 bucket = 0; bucket < bucket_count; bucket++) {
    if (size_of(bucket) > largest) largest = size_of(bucket);
  }
  __builtin_memset(ends_of_size, 0, (largest + 1) * sizeof *ends_of_size);
  for (u32 bucket = 0; bucket < bucket_count; bucket++) ends_of_size[size_of(bucket)]++;
  accumulate(ends_of_size, largest);
  for (u32 bucket = bucket_count; bucket-- > 0;) {
    buckets_by_size[--ends_of_size[size_of(bucket)]] = bucket;
  }
}

// pilot-search.ts

#define FOR_EACH_KEY(bucket) for (u32 key = starts[bucket], end = starts[bucket + 1]; key < end; key++)

static int separates_own_keys(u32 bucket, u32 group) {
  u32 check = ++base_checks;
  FOR_EACH_KEY(bucket) {
    u32 base = base_slot_of(lows[key], group, slot_count);
    if (base_seen_at[base] == check) return 0;
    base_seen_at[base] = check;
  }
  return 1;
}

static int first_free_pilot(u32 bucket) {
  for (u32 group = 0; group < PILOT_GROUPS; group++) {
    u32 blocked = 0;
    FOR_EACH_KEY(bucket) blocked |= taken_from(base_slot_of(lows[key], group, slot_count));
    if (blocked != ALL_SHIFTS && separates_own_keys(bucket, group)) {
      return group << SHIFT_BITS | __builtin_ctz(~blocked);
    }
  }
  return NO_PILOT;
}

static u32 shifts_with_one_collision(u32 bucket, u32 group) {
  u32 at_least_one = 0, at_least_two = 0;
  FOR_EACH_KEY(bucket) {
    u32 blocked = taken_from(base_slot_of(lows[key], group, slot_count));
    at_least_two |= at_least_one & blocked;
    at_least_one |= blocked;
  }
  return ~at_least_two;
}

static u32 eviction_cost(u32 bucket, u32 pilot, u32 limit) {
  int recent = placements - PROTECTED_BUCKETS;
  int protected_after = chain_start > recent ? chain_start : recent;
  u32 cost = 0;
  FOR_EACH_KEY(bucket) {
    if (cost >= limit) break;
    u32 slot = slot_of(lows[key], pilot, slot_count);
    if (is_taken(slot)) {
      u32 owner = owners[slot];
      cost += placed_at[owner] > protected_after ? UNAFFORDABLE : size_of(owner) * size_of(owner);
    }
  }
  return cost;
}

static int cheapest_pilot(u32 bucket) {
  u64 least_possible_cost = (u64)smallest_placed_size * smallest_placed_size;
  int best_pilot = NO_PILOT;
  u32 best_cost = UNAFFORDABLE;
  for (u32 step = 0; step < PILOT_GROUPS; step++) {
    u32 group = (step + evictions) % PILOT_GROUPS;
    if (!separates_own_keys(bucket, group)) continue;
    int two_could_win = 2 * least_possible_cost < best_cost;
    u32 shifts = two_could_win ? ALL_SHIFTS : shifts_with_one_collision(bucket, group);
    for (; shifts != 0; shifts &= shifts - 1) {
      u32 pilot = group << SHIFT_BITS | __builtin_ctz(shifts);
      u32 cost = eviction_cost(bucket, pilot, best_cost);
      if (cost == least_possible_cost) return pilot;
      if (cost < best_cost) {
        best_cost = cost;
        best_pilot = pilot;
      }
    }
  }
  return best_pilot;
}

static void toggle_slots(u32 bucket) {
  u32 pilot = pilots[bucket];
  FOR_EACH_KEY(bucket) {
    u32 slot = slot_of(lows[key], pilot, slot_count);
    toggle(slot);
    owners[slot] = bucket;
  }
}

static void evict_all_in_the_way(u32 bucket, u32 pilot) {
  FOR_EACH_KEY(bucket) {
    u32 slot = slot_of(lows[key], pilot, slot_count);
    if (is_taken(slot)) {
      u32 owner = owners[slot];
      toggle_slots(owner);
      waiting[waiting_count++] = owner;
      evictions++;
    }
  }
}

static void occupy(u32 bucket, u32 pilot) {
  pilots[bucket] = pilot;
  placed_at[bucket] = ++placements;
  if (size_of(bucket) < smallest_placed_size) smallest_placed_size = size_of(bucket);
  toggle_slots(bucket);
}

static int place(u32 first) {
  chain_start = placements;
  waiting[0] = first;
  for (waiting_count = 1; waiting_count > 0;) {
    u32 bucket = waiting[--waiting_count];
    int pilot = first_free_pilot(bucket);
    if (pilot == NO_PILOT) {
      pilot = cheapest_pilot(bucket);
      if (pilot == NO_PILOT || evictions > EVICTIONS_PER_BUCKET * bucket_count) return 0;
      evict_all_in_the_way(bucket, pilot);
    }
    occupy(bucket, pilot);
  }
  return 1;
}

static void remap_spare_slots(void) {
  u32 hole = 0;
  for (u32 slot = key_count; slot < slot_count; slot++) {
    remap[slot - key_count] = 0;
    if (is_taken(slot)) {
      while (is_taken(hole)) hole++;
      remap[slot - key_count] = hole++;
    }
  }
}

/** Reads `hashes`, and writes `pilots` and `remap`. Returns the number of evictions, or GAVE_UP. */
EXPORT("search") int search(u32 keys, u32 slots, u32 buckets) {
  key_count = keys;
  slot_count = slots;
  bucket_count = buckets;
  evictions = placements = 0;
  smallest_placed_size = MOST_SLOTS - 1;
  __builtin_memset(pilots, 0, bucket_count);
  __builtin_memset(taken, 0, sizeof taken);
  group_keys();
  sort_buckets();
  for (u32 rank = bucket_count; rank-- > 0 && size_of(buckets_by_size[rank]) > 0;) {
    if (!place(buckets_by_size[rank])) return GAVE_UP;
  }
  remap_spare_slots();
  return evictions;
}
