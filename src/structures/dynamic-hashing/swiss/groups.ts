// One Swiss table of a fixed size: a power of two of groups, each of eight cells and their control
// bytes. A key tries the groups g, g+1, g+3, g+6, …, which reaches every one of them.
import type { Key } from '../../core/key';
import type { Observer, Place } from '../../core/observer';
import type { HashFunction } from '../../hash-functions/hash-function';
import { NO_CELL, type CellTable } from '../open-addressing/cell-table';
import {
  byteAt,
  cellMask,
  Control,
  emptyBytes,
  firstCellOf,
  freeBytes,
  Group,
  inEachByte,
  Mask,
  setByte,
  zeroBytes,
} from './control-bytes';
import { comparison, groupLeft, hashSplit, placing, removal, reportMatching } from './events';
import { placeOfGroup } from './layout';
import { Slots } from './slots';

export class Groups<Value> implements CellTable<Value> {
  readonly groupCount: number;
  readonly keys: Slots<Value>;
  readonly control: Int32Array;
  tombstoneCount = 0;

  // Of the latest miss, for the insert that may follow it. A hit writes nothing.
  groupsMissed = 0;
  private missedHash = 0;

  constructor(
    readonly length: number,
    private readonly hash: HashFunction,
  ) {
    this.groupCount = length / Group.Cells;
    this.control = new Int32Array(Group.Words * this.groupCount).fill(inEachByte(Control.Empty));
    this.keys = new Slots(length, this.control);
  }

  get probes(): number {
    return this.groupsMissed * Group.Cells;
  }

  /** The first group, followed by the seven bits of the tag. */
  hashOf(key: Key): number {
    return this.hash.cellOf(key, this.groupCount << Control.TagBits);
  }

  startOf(key: Key): Place {
    return placeOfGroup(this.hashOf(key) >>> Control.TagBits);
  }

  groupAfter(group: number, groupsRead: number): number {
    return (group + groupsRead) & (this.groupCount - 1);
  }

  search(key: Key, observer?: Observer): number {
    observer?.(hashSplit(this.hash, key, this.groupCount));
    return this.probeFor(key, observer);
  }

  /** Most hits end in the first group, and so never enter the loop over the others. */
  probeFor(key: Key, observer?: Observer): number {
    const hash = this.hashOf(key);
    const cell = this.findIn(hash >>> Control.TagBits, hash & Control.TagMask, key, observer);
    return cell >= 0 ? cell : this.probeOn(hash, key, observer);
  }

  /** Takes the first free cell in the groups that the search has just read. */
  place(key: Key, value: Value | undefined, observer?: Observer): boolean {
    let group = this.missedHash >>> Control.TagBits;
    for (let read = 1; read <= this.groupsMissed; read++) {
      const free = this.cellsWhere(freeBytes, group);
      if (free !== 0) {
        const cell = group * Group.Cells + firstCellOf(free);
        const tag = this.missedHash & Control.TagMask;
        this.tombstoneCount -= Number(byteAt(this.control, cell) === Control.Deleted);
        this.keys.put(cell, key, value);
        setByte(this.control, cell, tag);
        observer?.(placing(key, cell, tag));
        return true;
      }
      group = this.groupAfter(group, read);
    }
    return false;
  }

  /** No search has ever gone past a group that has an empty cell, so it needs no tombstone. */
  remove(cell: number, observer?: Observer): void {
    const key = this.keys.keyAt(cell) as Key;
    const needsTombstone = this.cellsWhere(emptyBytes, Math.floor(cell / Group.Cells)) === 0;
    this.keys.clear(cell);
    setByte(this.control, cell, needsTombstone ? Control.Deleted : Control.Empty);
    this.tombstoneCount += Number(needsTombstone);
    observer?.(removal(key, cell, needsTombstone));
  }

  /** It ends at a group with an empty cell, or when it has read every group. */
  private probeOn(hash: number, key: Key, observer: Observer | undefined): number {
    const { control, groupCount } = this;
    let group = hash >>> Control.TagBits;
    for (let read = 1; ; read++) {
      const first = Group.Words * group;
      const hasEmptyCell = (emptyBytes(control[first]) | emptyBytes(control[first + 1])) !== 0;
      observer?.(groupLeft(group, hasEmptyCell, read === groupCount));
      if (hasEmptyCell || read === groupCount) {
        this.missedHash = hash;
        this.groupsMissed = read;
        return NO_CELL;
      }
      group = this.groupAfter(group, read);
      const cell = this.findIn(group, hash & Control.TagMask, key, observer);
      if (cell !== NO_CELL) {
        return cell;
      }
    }
  }

  /**
   * A match makes no call for a key that is a word. Few inserts meet one, and V8 does not inline
   * what was seldom called while a table filled, which would slow every later hit.
   */
  private findIn(group: number, tag: number, key: Key, observer: Observer | undefined): number {
    const { control } = this;
    const tags = inEachByte(tag);
    const first = Group.Words * group;
    const matches = cellMask(
      zeroBytes(control[first] ^ tags),
      zeroBytes(control[first + 1] ^ tags),
    );
    if (observer !== undefined) {
      reportMatching(observer, this, group, tag, matches);
    }
    const { words, wide } = this.keys;
    let rest = matches;
    while (rest !== 0) {
      const zeros = Math.clz32(rest);
      const cell = group * Group.Cells + (zeros >>> Mask.CellBitsLog);
      observer?.(comparison(this, cell, key));
      const isSame = wide === undefined ? words[cell] === key : wide.holds(cell, key);
      if (isSame) {
        return cell;
      }
      rest ^= Mask.FirstCell >>> zeros;
    }
    return NO_CELL;
  }

  private cellsWhere(topBitsOf: (word: number) => number, group: number): number {
    const first = Group.Words * group;
    return cellMask(topBitsOf(this.control[first]), topBitsOf(this.control[first + 1]));
  }
}
