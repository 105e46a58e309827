/** The events that `work` causes in `structure`. */
export function eventsOf(structure, work) {
  const events = [];
  structure.observer = (event) => events.push(event);
  try {
    work();
  } finally {
    structure.observer = undefined;
  }
  return events;
}

export function countEvents(structure, kind, work) {
  let count = 0;
  structure.observer = (event) => (count += event.kind === kind ? 1 : 0);
  try {
    work();
  } finally {
    structure.observer = undefined;
  }
  return count;
}

/** The keys that a buckets part shows, bucket by bucket. */
export function keysByBucket(part) {
  return Array.from({ length: part.length }, (_, index) =>
    part.bucketAt(index).cells.flatMap(({ key }) => (key === undefined ? [] : [key])),
  );
}
