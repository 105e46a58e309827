// From a hash to a slot, as in geometry.ts.

typedef unsigned char u8;
typedef unsigned short u16;
typedef unsigned int u32;
typedef unsigned long long u64;

#define EXPORT(name) __attribute__((export_name(name)))

enum { SHIFT_BITS = 5, SHIFTS_PER_GROUP = 32, PILOT_GROUPS = 8 };

static const u32 GOLDEN_STEP = 0x9e3779b9;
static const u32 SLOT_MULTIPLIER = 0x85ebca6b;

typedef struct { u32 high, low; } Hash;

static inline u32 scale(u32 fraction, u32 count) { return fraction * count >> 16; }

static inline u32 part_of(u32 high, u32 part_count) { return scale(high & 0xffff, part_count); }

static inline u32 bucket_of(u32 high, u32 bucket_count) {
  u32 linear = high >> 16;
  u32 square = scale(linear, linear);
  u32 cube = scale(square, linear);
  return scale((15 * (square + cube) + 2 * linear) >> 5, bucket_count);
}

static inline u32 base_slot_of(u32 low, u32 group, u32 slot_count) {
  return scale((low ^ group * GOLDEN_STEP) * SLOT_MULTIPLIER >> 16, slot_count);
}

static inline u32 slot_of(u32 low, u32 pilot, u32 slot_count) {
  u32 slot = base_slot_of(low, pilot >> SHIFT_BITS, slot_count) + pilot % SHIFTS_PER_GROUP;
  return slot < slot_count ? slot : slot % slot_count;
}
