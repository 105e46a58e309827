import { range } from './keys';

function valuesToTry(spec) {
  if (spec.kind === 'integer' && spec.default !== undefined) {
    return [...new Set([spec.min, spec.default + 1])].filter((value) => value <= spec.max);
  }
  return spec.kind === 'choice' ? spec.choices : spec.kind === 'boolean' ? [true, false] : [];
}

/** Each choice, each switch and two other sizes once, with whatever other option it depends on. */
export function variantsOf(entry) {
  const variants = entry.options.flatMap((spec) => {
    const values = valuesToTry(spec);
    const needed = spec.onlyWith && { [spec.onlyWith.option]: spec.onlyWith.values[0] };
    return values
      .filter((value) => value !== spec.default)
      .map((value) => ({ ...needed, [spec.name]: value }));
  });
  return [{}, ...variants];
}

/** What a catalog entry's `whyNot` is told of `keys`. */
export function profileOf(keys) {
  if (typeof keys[0] === 'string' || keys.length === 0) {
    return { type: keys.length === 0 ? 'integer' : 'string', count: keys.length };
  }
  const sorted = keys.map(BigInt).sort((first, second) => (first < second ? -1 : 1));
  return { type: 'integer', count: keys.length, bounds: { least: sorted[0], most: sorted.at(-1) } };
}

export function takes(entry, keys) {
  return (
    (keys.length === 0 || entry.keyTypes.includes(profileOf(keys).type)) &&
    !entry.whyNot?.(profileOf(keys))
  );
}

/** `count` keys that the entry can take. */
export function sampleFor(entry, count, type = entry.keyTypes[0]) {
  const samples =
    type === 'string'
      ? [range(count, (index) => `key ${index}`)]
      : [range(count, (index) => 7 * index), range(count)];
  return samples.find((keys) => takes(entry, keys));
}
