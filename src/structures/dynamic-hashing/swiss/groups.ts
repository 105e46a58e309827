// One Swiss table of a fixed size: a power of two of groups, each of eight cells and their control
// bytes. A key tries the groups g, g+1, g+3, g+6, …, which reaches every one of them.
import type { Key } from '../../core/key';
import { KeyCells } from '../../core/key-cells';
import type { Observer, Place } from '../../core/observer';
import type { HashFunction } from '../../hash-functions/hash-function';
import { NO_CELL, type CellTable } from '../open-addressing/cell-table';
import {
  BYTES_IN_A_WORD, cellMask, DELETED, EMPTY, emptyBytes, firstCellOf, freeBytes, GROUP_CELLS, inEachByte, setByte, TAG_BITS, TAG_MASK, withoutCell, WORDS_IN_A_GROUP, zeroBytes, byteAt,
} from './control-bytes';
import { comparison, groupLeft, hashSplit, placing, removal, reportMatching } from './events';
import { placeOfGroup } from './layout';

export class Groups<Value> implements CellTable<Value> {
  readonly groupCount: number;
  readonly keys: KeyCells<Value>;
  readonly control: Int32Array;
  tombstoneCount = 0;

  // Of the latest search.
  groupsRead = 0;
  keysCompared = 0;
  private searchedHash = 0;

  constructor(
    readonly length: number,
    private readonly hash: HashFunction,
  ) {
    this.groupCount = length / GROUP_CELLS;
    this.keys = new KeyCells(length);
    this.control = new Int32Array(length / BYTES_IN_A_WORD).fill(inEachByte(EMPTY));
  }

  get probes(): number {
    return this.groupsRead + this.keysCompared;
  }

  /** The first group, followed by the seven bits of the tag. */
  hashOf(key: Key): number {
    return this.hash.cellOf(key, this.groupCount << TAG_BITS);
  }

  startOf(key: Key): Place {
    return placeOfGroup(this.hashOf(key) >>> TAG_BITS);
  }

  search(key: Key, observer?: Observer): number {
    observer?.(hashSplit(this.hash, key, this.groupCount));
    return this.probeFor(key, observer);
  }

  /** It ends at a group with an empty cell, or when it has read every group. */
  probeFor(key: Key, observer?: Observer): number {
    const { control, groupCount } = this;
    const hash = this.hashOf(key);
    const tags = inEachByte(hash & TAG_MASK);
    let group = hash >>> TAG_BITS;
    this.searchedHash = hash;
    this.keysCompared = 0;
    for (let read = 1; read <= groupCount; read++) {
      const left = control[WORDS_IN_A_GROUP * group];
      const right = control[WORDS_IN_A_GROUP * group + 1];
      const matches = cellMask(zeroBytes(left ^ tags), zeroBytes(right ^ tags));
      this.groupsRead = read;
      if (observer) {
        reportMatching(observer, this, group, hash & TAG_MASK, matches);
      }
      const cell = this.findAmong(matches, group, key, observer);
      if (cell !== NO_CELL) {
        return cell;
      }
      const hasEmptyCell = (emptyBytes(left) | emptyBytes(right)) !== 0;
      observer?.(groupLeft(group, hasEmptyCell, read === groupCount));
      if (hasEmptyCell) {
        break;
      }
      group = this.groupAfter(group, read);
    }
    return NO_CELL;
  }

  /** Takes the first free cell in the groups that the search has just read. */
  place(key: Key, value: Value | undefined, observer?: Observer): boolean {
    let group = this.searchedHash >>> TAG_BITS;
    for (let read = 1; read <= this.groupsRead; read++) {
      const free = this.cellsWhere(freeBytes, group);
      if (free !== 0) {
        const cell = group * GROUP_CELLS + firstCellOf(free);
        const tag = this.searchedHash & TAG_MASK;
        this.tombstoneCount -= Number(byteAt(this.control, cell) === DELETED);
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
    const needsTombstone = this.cellsWhere(emptyBytes, Math.floor(cell / GROUP_CELLS)) === 0;
    this.keys.clear(cell);
    setByte(this.control, cell, needsTombstone ? DELETED : EMPTY);
    this.tombstoneCount += Number(needsTombstone);
    observer?.(removal(key, cell, needsTombstone));
  }

  private findAmong(matches: number, group: number, key: Key, observer?: Observer): number {
    let rest = matches;
    while (rest !== 0) {
      const offset = firstCellOf(rest);
      const cell = group * GROUP_CELLS + offset;
      this.keysCompared++;
      observer?.(comparison(this, cell, key));
      if (this.keys.holds(cell, key)) {
        return cell;
      }
      rest = withoutCell(rest, offset);
    }
    return NO_CELL;
  }

  private cellsWhere(topBitsOf: (word: number) => number, group: number): number {
    const first = WORDS_IN_A_GROUP * group;
    return cellMask(topBitsOf(this.control[first]), topBitsOf(this.control[first + 1]));
  }

  private groupAfter(group: number, groupsRead: number): number {
    return (group + groupsRead) & (this.groupCount - 1);
  }
}
