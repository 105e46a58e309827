// Tells an observer how one try at a perfect hash goes. It exists only while someone watches.
import { groupBy, membersOf, type Groups } from '../../core/grouping';
import { quoteKey, type Key } from '../../core/key';
import type { Observer, Place, StageListener } from '../../core/observer';
import { countOf } from '../../core/wording';
import type { PilotSearch, SearchListener } from './pilot-search';
import { SearchedPart, searchLayout } from './search-layout';

const nameOf = ({ unit, index }: Place): string => `${unit} ${index}`;

export class SearchStory implements SearchListener {
  private readonly parts: SearchedPart[] = [];
  private readonly positionsByPart: Groups;
  private hasJustEvicted = false;

  constructor(
    private readonly keys: readonly Key[],
    partOfKey: Int32Array,
    private readonly partCount: number,
    private readonly observer: Observer,
    onStage: StageListener | undefined,
  ) {
    this.positionsByPart = groupBy(partOfKey, partCount);
    onStage?.(() => searchLayout(this.parts));
  }

  private get part(): SearchedPart {
    return this.parts[this.parts.length - 1];
  }

  partBegun(search: PilotSearch, bucketOfKey: Int32Array): void {
    const bucketCount = search.pilots.length;
    const members = membersOf(this.positionsByPart, this.parts.length);
    const positions = groupBy(bucketOfKey, bucketCount, members);
    this.parts.push(new SearchedPart(search, this.keys, positions, this.parts.at(-1)));
    const keys = countOf(members.length, 'key');
    const share = this.partCount > 1 ? ` of part ${this.parts.length} of ${this.partCount}` : '';
    this.observer({
      kind: 'compute',
      name: 'number of buckets',
      value: bucketCount,
      text: `Hash the ${keys}${share} into ${countOf(bucketCount, 'bucket')}, and find a pilot for each, the largest first.`,
    });
  }

  evicted(victim: number, bucket: number, pilot: number): void {
    const at = this.part.placeOfBucket(victim);
    const intruder = nameOf(this.part.placeOfBucket(bucket));
    this.hasJustEvicted = true;
    this.observer({
      kind: 'change',
      at,
      what: 'is evicted',
      text: `No pilot of ${intruder} finds only free slots, so evict ${nameOf(at)}, which is in the way of its cheapest, pilot ${pilot}.`,
    });
  }

  placed(bucket: number): void {
    const { part } = this;
    const pilot = part.search.pilots[bucket];
    const keys = part.keysOf(bucket);
    const goal = keys.length === 1 ? 'key to a free slot' : `${keys.length} keys to free slots`;
    const reason = this.hasJustEvicted ? 'which now sends' : 'the first that sends';
    this.hasJustEvicted = false;
    const what = `gets pilot ${pilot}, ${reason} its ${goal}`;
    this.observer({ kind: 'change', at: part.placeOfBucket(bucket), what });
    part.search.slotsOf(bucket).forEach((slot, member) => {
      const key = keys[member];
      const at = part.placeOfSlot(slot);
      const text = `Pilot ${pilot} sends ${quoteKey(key)} to ${nameOf(at)}.`;
      this.observer({ kind: 'write', at, key, text });
    });
  }

  remapped(spareSlot: number, hole: number): void {
    const { part } = this;
    part.noteRemap(spareSlot, hole);
    const key = part.keyIn(hole) as Key;
    const from = part.placeOfSlot(spareSlot);
    const at = part.placeOfSlot(hole);
    const text = `Point ${nameOf(from)} to ${nameOf(at)}, so that ${quoteKey(key)} fills that hole.`;
    this.observer({ kind: 'move', from, at, key, text });
  }

  failed(): void {
    const text =
      'Not every bucket gets a pilot, even with evictions, so start again with another hash function.';
    this.observer({ kind: 'compute', name: 'search', value: 'stuck', text });
  }

  finished(): void {
    const text = 'Every key has a slot of its own, and a lookup needs only its bucket’s pilot.';
    this.observer({ kind: 'compute', name: 'search', value: 'done', text });
  }
}
