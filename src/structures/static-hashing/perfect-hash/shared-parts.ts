// What the layouts of the finished function and of its construction have in common.
import type { Field, PartHeading, Word, WordsPart } from '../../core/layout';

const PILOT_BITS = 8;
const PILOTS_IN_A_WORD = 4;

export const BUCKETS: PartHeading = {
  title: 'Buckets',
  unit: 'bucket',
  caption:
    'A bucket stores only its pilot, which steers each of its keys to a slot (→). The first buckets are large on purpose.',
};

export function pilotsPart(bucketCount: number, pilotOf: (bucket: number) => number): WordsPart {
  const fieldOf = (bucket: number): Field => {
    const pilot = pilotOf(bucket);
    return { bits: pilot.toString(2).padStart(PILOT_BITS, '0'), note: `${bucket}: ${pilot}` };
  };
  const wordAt = (word: number): Word => {
    const first = word * PILOTS_IN_A_WORD;
    const length = Math.min(PILOTS_IN_A_WORD, bucketCount - first);
    const fields = Array.from({ length }, (_, offset) => fieldOf(first + offset));
    return { label: `word ${word}`, fields };
  };
  return {
    kind: 'words',
    title: 'Pilots',
    unit: 'word',
    caption: 'A byte for each bucket: three bits pick a base slot, and five are added to it.',
    fieldsAre: { unit: 'bucket', inAWord: PILOTS_IN_A_WORD },
    length: Math.ceil(bucketCount / PILOTS_IN_A_WORD),
    wordAt,
  };
}
