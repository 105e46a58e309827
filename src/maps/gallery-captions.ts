import { countOf, formatNumber } from '../wording/wording';
import type { Collection } from './gallery';
import type { Marker } from './markers';

const MOST_CAPTIONS = 40;

/** One where each size of component starts: the largest and the smallest sizes. */
export function captionsOfSizes(collection: Collection): Marker[] {
  const { components, index } = collection;
  const sizes: { first: number; count: number }[] = [];
  components.forEach(({ edgeCount, hasCycle }, position) => {
    const last = sizes.at(-1);
    if (
      last &&
      components[last.first].edgeCount === edgeCount &&
      components[last.first].hasCycle === hasCycle
    ) {
      last.count++;
    } else {
      sizes.push({ first: position, count: 1 });
    }
  });
  const telling = [
    ...sizes.slice(0, MOST_CAPTIONS / 2),
    ...sizes
      .slice(MOST_CAPTIONS / 2)
      .slice(-MOST_CAPTIONS / 2)
      .reverse(),
  ];
  return telling.map(({ first, count }) => {
    const { edgeCount, firstVertex } = components[first];
    const onCycles = collection.cyclicCountOf(first);
    const keys = countOf(edgeCount, 'key');
    return {
      place: { unit: index.part.unit, index: firstVertex },
      label: count > 1 ? `${formatNumber(count)} × ${keys}` : keys,
      meaning: `${countOf(count, 'component')} of ${keys}, ${onCycles > 0 ? `with ${formatNumber(onCycles)} on cycles` : 'with no cycle'}.`,
      kind: 'caption',
    };
  });
}
