// Tells an observer how the search for a keyword table goes. It exists only while someone watches.
import { membersOf } from '../../core/grouping';
import { quoteKey, type Key } from '../../core/key';
import type { Observer, StageListener } from '../../core/observer';
import { countOf } from '../../core/wording';
import type { SearchListener } from './construction';
import type { HashShape } from './keyword-hash';
import { keywordLayout } from './keyword-layout';
import type { Placement } from './placement';

export class KeywordStory implements SearchListener {
  private placement!: Placement;

  constructor(
    private readonly keys: readonly Key[],
    private readonly observer: Observer,
    private readonly onStage: StageListener | undefined,
  ) {}

  begun(placement: Placement, { readsMiddle }: HashShape, tries: number): void {
    this.placement = placement;
    this.onStage?.(() => keywordLayout(placement, (position) => this.keys[position]));
    const readsEnds = !readsMiddle && typeof this.keys[0] === 'string';
    const what = readsEnds ? 'the length and both ends of each key' : 'each key';
    const buckets = countOf(placement.displacements.length, 'bucket');
    this.observer({
      kind: 'compute',
      name: 'number of tries',
      value: tries,
      text: `Try ${tries}: hash ${what} to one of ${buckets} and to a base slot. Place the largest bucket first.`,
    });
  }

  placed(bucket: number): void {
    const { buckets, baseSlots, displacements } = this.placement;
    const displacement = displacements[bucket];
    const members = membersOf(buckets, bucket);
    const goal =
      members.length === 1 ? 'key to a free slot' : `${members.length} keys to free slots`;
    const what = `stores ${displacement}, which sends its ${goal}`;
    this.observer({ kind: 'change', at: { unit: 'bucket', index: bucket }, what });
    for (const position of members) {
      const key = this.keys[position];
      const slot = baseSlots[position] ^ displacement;
      const text = `${quoteKey(key)} goes to slot ${baseSlots[position]} xor ${displacement} = ${slot}.`;
      this.observer({ kind: 'write', at: { unit: 'slot', index: slot }, key, text });
    }
  }

  stuck(bucket: number): void {
    this.observer({
      kind: 'select',
      at: { unit: 'bucket', index: bucket },
      text: `No number sends the keys of bucket ${bucket} to free slots of their own, so draw another hash function.`,
    });
  }
}
