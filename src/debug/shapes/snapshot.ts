// A capture as a structure that the inspector can look at. It is a still picture: it can say where
// a key is, but it runs none of the program's lookups.
import type { Capture, Changes, HeapCapture, TableCapture } from '../../protocol/captures';
import { formatNumber } from '../../protocol/wording';
import type { Key } from '../../structures/core/key';
import type { Layout } from '../../structures/core/layout';
import type { Observer } from '../../structures/core/observer';
import type { OptionSpec, OptionValues } from '../../structures/core/options';
import { mean, type Figure, type Stats, type Structure } from '../../structures/core/structure';
import { spreadWarnings } from '../../structures/hash-functions/spread';
import { guessShape } from './guess-shape';
import { Heap } from './heap';
import { HeapLayout } from './heap-layout';
import { changesBetween, placementsOf, type Placements } from './placements';
import { revivePart, tablePart } from './revive';

interface Contents {
  /** One sentence on what the layout is. */
  description: string;
  layout: Layout;
  figures?: Figure[];
  /** What could not be read. */
  shortfalls: string[];
  warnings: string[];
  options?: OptionSpec[];
  /** The program shows no layout, only these. */
  bareKeys?: Key[];
}

export class Snapshot implements Structure {
  observer: Observer | undefined;
  readonly contents: Contents;
  private readonly placements: Placements;

  /** `choices` overrule what is guessed of a program's own structure. */
  constructor(json: string, choices: OptionValues, expression: string) {
    const capture = JSON.parse(json) as Capture;
    if (capture.kind === 'layout') {
      const { type, parts, figures, shortfalls, warnings } = capture;
      this.contents = {
        description: `The exact layout of this ${type}.`,
        layout: parts.map(revivePart),
        figures,
        shortfalls,
        warnings,
      };
    } else {
      this.contents =
        capture.kind === 'table'
          ? contentsOfTable(capture)
          : contentsOfHeap(capture, choices, expression);
    }
    this.placements = placementsOf(this.contents.layout);
  }

  get size(): number {
    return this.placements.byKey.size;
  }

  /** Of one type: if any is a string, the integers among them become their digits. */
  keys(): Key[] {
    const keys =
      this.contents.bareKeys ?? Array.from(this.placements.byKey.values(), ({ key }) => key);
    return keys.some((key) => typeof key === 'string') ? keys.map(String) : keys;
  }

  changesSince(earlier: Snapshot): Changes {
    return changesBetween(earlier.placements, this.placements, !this.contents.bareKeys);
  }

  has(key: Key): boolean {
    const placement = this.placements.byKey.get(String(key));
    if (placement) {
      this.observer?.({ kind: 'select', at: placement.place });
    }
    return placement !== undefined;
  }

  stats(): Stats {
    return { bytes: 0 };
  }

  figures(): Figure[] {
    const [part] = this.contents.layout;
    if (this.contents.figures || part.kind !== 'buckets' || part.length < 2) {
      return this.contents.figures ?? [];
    }
    const fullest = keyCounts(this.contents.layout).reduce(
      (most, count) => Math.max(most, count),
      0,
    );
    return [
      { label: `${part.unit}s`, value: part.length },
      { label: 'load', value: mean(this.size, part.length), isShare: true },
      ...(part.groupsKeys ? [{ label: 'fullest bucket', value: fullest }] : []),
    ];
  }

  warnings(): string[] {
    return [...this.contents.shortfalls, ...this.contents.warnings];
  }

  layout(): Layout {
    return this.contents.layout;
  }

  check(): void {
    // Its invariants are the program's.
  }
}

function keyCounts([part]: Layout): number[] {
  return part.kind === 'buckets' && part.groupsKeys
    ? Array.from({ length: part.length }, (_, index) => part.keyCountAt(index))
    : [];
}

function contentsOfTable(table: TableCapture): Contents {
  const keysByHome = new Int32Array(table.length);
  table.entries.forEach(([index, , home = index]) => keysByHome[home]++);
  const isCut = table.entries.length < table.size;
  const shortfall = isCut
    ? [`${formatNumber(table.entries.length)} of ${formatNumber(table.size)} keys were read.`]
    : [];
  return {
    description: `The real table of this ${table.runtime}.`,
    layout: [tablePart(table)],
    shortfalls: shortfall,
    warnings: spreadWarnings(keysByHome),
  };
}

function contentsOfHeap(capture: HeapCapture, choices: OptionValues, expression: string): Contents {
  const heap = new Heap(capture);
  const shape = guessShape(heap, choices, expression);
  const reader = new HeapLayout(heap, shape);
  const layout = reader.layout();
  return {
    description: 'The program’s own structure, as it is.',
    layout,
    shortfalls: [...(capture.note ? [capture.note] : []), ...heap.shortfalls()],
    warnings: spreadWarnings(keyCounts(layout)),
    options: shape.options,
    bareKeys: shape.name === 'keys' ? reader.keys() : undefined,
  };
}
