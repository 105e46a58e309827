// A program's own structure, drawn as it is.
import type { HeapValue } from '../../protocol/captures';
import { quoteKey, type Key } from '../../structures/core/key';
import type { Cell, Layout, TreeNode, TreePart, Word } from '../../structures/core/layout';
import type { Shape } from './guess-shape';
import { isInteger, keyOfPlain, refOf, type Heap } from './heap';
import { arrayPart, bucketsPart } from './parts';

const REVISITS = '↺ closes a cycle, and ⇉ leads to a node that is drawn elsewhere.';
const TOMBSTONE = /^(?:Symbol\(|<|_+)?(?:deleted|tombstone|removed|dummy)/i;
const BYTE_BITS = 8;
const LONGEST_NAME = 14;

export class HeapLayout {
  private readonly items: HeapValue[];
  private hasRevisits = false;

  constructor(
    private readonly heap: Heap,
    private readonly shape: Shape,
  ) {
    this.items = heap.objectOf(shape.start)?.items ?? [];
  }

  /** For the shape "keys": the items of a collection, or the names of a plain object. */
  keys(): Key[] {
    const object = this.heap.objectOf(this.shape.start);
    return object?.items
      ? object.items.filter((item) => item !== null).map((item) => this.keyOf(item))
      : (object?.fields.map(([name]) => name) ?? []);
  }

  layout(): Layout {
    const { items } = this;
    const buckets = { title: 'Buckets', unit: 'bucket', groupsKeys: true };
    const seen = new Map<number, number>();
    switch (this.shape.name) {
      case 'buckets':
        return [
          bucketsPart(
            { ...buckets, caption: 'Each bucket is an array.' },
            items.length,
            (index) => ({ cells: this.cellsOfBucket(items[index]) }),
          ),
        ];
      case 'chains': {
        const chains = items.map((head, bucket) => this.chainFrom(head, bucket, seen));
        return [
          bucketsPart(
            { ...buckets, caption: this.linksCaption, linked: true },
            chains.length,
            (index) => ({
              cells: chains[index],
            }),
          ),
        ];
      }
      case 'open-addressing':
        return [this.openCells()];
      case 'list': {
        const cells = this.chainFrom(this.shape.start, 0, seen);
        const list = bucketsPart(
          { title: 'List', unit: 'list', caption: this.linksCaption, linked: true },
          1,
          () => ({ cells }),
        );
        return [
          list,
          { ...arrayPart('The same nodes, numbered from the head.', cells), title: 'Numbered' },
        ];
      }
      case 'tree':
        return [this.pointerTree()];
      case 'parent-array':
        return [
          this.forest(),
          arrayPart(
            'The parent of each element.',
            items.map((item) => ({ note: String(keyOfPlain(item)), isLive: true })),
          ),
        ];
      case 'packed-words':
        return [
          {
            kind: 'words',
            title: 'Words',
            unit: 'word',
            caption: 'Each byte notes the number of its lowest bit.',
            length: items.length,
            wordAt: this.wordReader(),
          },
        ];
      case 'keys':
        return [
          arrayPart(
            'The keys in the order of the program.',
            this.keys().map((key) => ({ key })),
          ),
        ];
    }
  }

  private get linksCaption(): string {
    return `The lines follow ${this.shape.links.join(' and ') || 'no field'}. ${this.hasRevisits ? REVISITS : ''}`;
  }

  /** A stand-in for a node that was reached before. */
  private revisit(value: HeapValue, isCycle: boolean): string {
    this.hasRevisits = true;
    return `${isCycle ? '↺' : '⇉'} ${quoteKey(this.keyOf(value)).slice(0, LONGEST_NAME)}`;
  }

  private keyOf(value: HeapValue): Key {
    return this.heap.keyOf(value, this.shape.keyField);
  }

  private cellsOfBucket(bucket: HeapValue): Cell[] {
    const entries = this.heap.objectOf(bucket)?.items ?? (bucket === null ? [] : [bucket]);
    return entries.map((entry) => (entry === null ? {} : { key: this.keyOf(entry) }));
  }

  private openCells(): Layout[number] {
    const cellOf = (item: HeapValue): Cell => {
      const object = this.heap.objectOf(item);
      if (item === null || this.heap.fieldOf(object, this.shape.keyField) === null) {
        return {};
      }
      const isMarker = object
        ? !object.items && object.fields.length === 0
        : typeof item !== 'string' && TOMBSTONE.test(String(keyOfPlain(item)));
      return isMarker ? { isTombstone: true } : { key: this.keyOf(item) };
    };
    const cells = this.items.map(cellOf);
    const isTaken = (index: number): boolean =>
      cells[index]?.key !== undefined || cells[index]?.isTombstone === true;
    const heading = {
      title: 'Cells',
      unit: 'cell',
      caption: 'A bar joins the cells of a cluster.',
    };
    return bucketsPart(heading, cells.length, (index) => ({
      cells: [cells[index]],
      isInCluster: isTaken(index) && (isTaken(index - 1) || isTaken(index + 1)),
    }));
  }

  /** `seen` tells for each node which chain has it. */
  private chainFrom(head: HeapValue, chain: number, seen: Map<number, number>): Cell[] {
    const cells: Cell[] = [];
    for (let value: HeapValue | undefined = head; value !== null && value !== undefined;) {
      const id = refOf(value) ?? -1;
      if (seen.has(id)) {
        return [...cells, { note: this.revisit(value, seen.get(id) === chain) }];
      }
      const node = this.heap.objectOf(value);
      if (!node) {
        return [...cells, id < 0 ? { key: this.keyOf(value) } : { note: 'not read' }];
      }
      seen.set(id, chain);
      cells.push({ key: this.keyOf(value) });
      value = this.heap.fieldOf(node, this.shape.links[0]);
    }
    return cells;
  }

  /** Depth first, so that a node on the way down is a cycle and any other known one is shared. */
  private pointerTree(): TreePart {
    const nodes: TreeNode[] = [];
    const isOpen = new Map<number, boolean>();
    const pending: ({ value: HeapValue; slot: number } | { closes: number })[] = [];
    const place = (value: HeapValue): number | undefined => {
      if (refOf(value) === undefined) {
        return undefined;
      }
      pending.push({ value, slot: nodes.length });
      return nodes.push({ cells: [], children: [] }) - 1;
    };
    const root = place(this.shape.start);
    for (let task = pending.pop(); task; task = pending.pop()) {
      if ('closes' in task) {
        isOpen.set(task.closes, false);
        continue;
      }
      const { value, slot } = task;
      const [id, node] = [refOf(value) ?? -1, this.heap.objectOf(value)];
      if (!node || isOpen.has(id)) {
        nodes[slot].label = node ? this.revisit(value, isOpen.get(id) === true) : 'not read';
        continue;
      }
      isOpen.set(id, true);
      pending.push({ closes: id });
      const links = this.shape.links.map((link) => this.heap.fieldOf(node, link) ?? null);
      const children = links.flatMap((link) => this.heap.objectOf(link)?.items ?? [link]);
      const keys = this.heap
        .objectOf(this.heap.fieldOf(node, this.shape.keyField))
        ?.items?.map(keyOfPlain) ?? [this.keyOf(value)];
      nodes[slot] = {
        cells: keys.map((key) => ({ key })),
        children: children.reverse().map(place).reverse(),
      };
    }
    return {
      kind: 'tree',
      title: 'Tree',
      unit: 'node',
      caption: this.linksCaption,
      roots: root === undefined ? [] : [root],
      nodeAt: (node) => nodes[node],
    };
  }

  /** A cycle has no root, so it is opened at one of its elements. */
  private forest(): TreePart {
    const parents = this.items.map((item, index) =>
      typeof item === 'number' && item >= 0 && item < this.items.length ? item : index,
    );
    const children = parents.map((): number[] => []);
    const walkedFrom = new Int32Array(parents.length).fill(-1);
    const roots: number[] = [];
    parents.forEach((_, start) => {
      for (let element = start; walkedFrom[element] < 0; element = parents[element]) {
        walkedFrom[element] = start;
        (walkedFrom[parents[element]] === start ? roots : children[parents[element]]).push(element);
      }
    });
    const cycles = new Set(roots.filter((root) => parents[root] !== root));
    const nodeAt = (element: number): TreeNode => ({
      cells: [{ key: element }],
      note: cycles.has(element) ? `↺ ${parents[element]}` : undefined,
      children: children[element],
    });
    return {
      kind: 'tree',
      title: 'Forest',
      unit: 'element',
      caption: 'Each element hangs under its parent. ↺ closes a cycle.',
      roots,
      nodeAt,
    };
  }

  private wordReader(): (index: number) => Word {
    const values = this.items.map((item) => (isInteger(item) ? BigInt(keyOfPlain(item)) : 0n));
    const fits32 = values.every((value) => value >= -(2n ** 31n) && value < 2n ** 32n);
    const width = this.heap.objectOf(this.shape.start)?.bits ?? (fits32 ? 32 : 64);
    return (index) => {
      const bits = BigInt.asUintN(width, values[index]).toString(2).padStart(width, '0');
      const fields = Array.from({ length: width / BYTE_BITS }, (_, byte) => ({
        bits: bits.slice(byte * BYTE_BITS, (byte + 1) * BYTE_BITS),
        note: String((index + 1) * width - (byte + 1) * BYTE_BITS),
      }));
      return { label: String(index), fields };
    };
  }
}
