// Events to sentences. It knows no structure: events name their places and values themselves.
import type { Story } from '../protocol/views';
import { quoteKey } from '../structures/core/key';
import type { Word } from '../structures/core/layout';
import type { Observer, Place, StructureEvent } from '../structures/core/observer';
import { capitalize, countOf, formatNumber } from '../wording/wording';

/** Of a very long operation, this many events from its start are kept, and as many from its end. */
const EVENTS_KEPT_AT_EACH_END = 100;
const MOST_WORDS = 40;
const MOST_INDEXES_IN_A_FACT = 12;

/** An observer that remembers one operation, in bounded memory. */
export class Recording {
  probes = 0;
  hasRehashed = false;
  private readonly first: StructureEvent[] = [];
  private last: StructureEvent[] = [];
  private count = 0;

  readonly observer: Observer = (event: StructureEvent): void => {
    this.count++;
    this.hasRehashed ||= event.kind === 'rehash';
    this.probes += event.kind === 'probe' ? 1 : 0;
    (this.first.length < EVENTS_KEPT_AT_EACH_END ? this.first : this.last).push(event);
    if (this.last.length === 2 * EVENTS_KEPT_AT_EACH_END) {
      this.last = this.last.slice(EVENTS_KEPT_AT_EACH_END);
    }
  };

  get steps(): string[] {
    const skipped = this.count - this.first.length - this.last.length;
    const gap = skipped > 0 ? [`… ${countOf(skipped, 'more step')} …`] : [];
    return [...this.first.map(sentenceFor), ...gap, ...this.last.map(sentenceFor)].filter(Boolean);
  }

  /** The places visited, in order. */
  get path(): Place[] {
    return this.marking.flatMap((event) => [
      ...('from' in event ? [event.from] : []),
      ...('at' in event ? [event.at] : []),
    ]);
  }

  get moved(): string[] {
    return this.marking.flatMap((event) => (event.kind === 'move' ? [String(event.key)] : []));
  }

  /** After a rehash the earlier places are gone, and to mark every key would say nothing. */
  private get marking(): StructureEvent[] {
    return this.hasRehashed ? this.events.slice(-1) : this.events;
  }

  /** False if the middle of a long operation was dropped. */
  get isComplete(): boolean {
    return this.count === this.first.length + this.last.length;
  }

  /** Of an operation that works on many words in turn, the last. */
  get words(): Word[] {
    return this.events
      .flatMap((event) => (event.kind === 'word' ? [event.word] : []))
      .slice(-MOST_WORDS);
  }

  private get events(): StructureEvent[] {
    return [...this.first, ...this.last];
  }

  get stuckAt(): Place[] | undefined {
    return this.events.findLast((event) => event.kind === 'stuck')?.choices;
  }

  get facts(): Story['facts'] {
    const values = new Map<string, string[]>();
    const note = (name: string, value: number | string): void => {
      const list = values.get(name) ?? [];
      values.set(name, list.at(-1) === String(value) ? list : [...list, String(value)]);
    };
    for (const event of this.first) {
      if (event.kind === 'compute') {
        note(event.name, event.value);
      }
    }
    const path = this.path;
    path.forEach((place) => note(place.unit, place.index));
    const cell = path.at(-1)?.cell;
    if (cell !== undefined && !values.has('cell')) {
      note('cell', cell);
    }
    return Array.from(values, ([name, list]) => ({ name, value: sequence(list) }));
  }
}

export function sequence(values: string[]): string {
  const isLong = values.length > MOST_INDEXES_IN_A_FACT;
  const shown = isLong ? [...values.slice(0, MOST_INDEXES_IN_A_FACT), '…', values.at(-1)] : values;
  return shown.join(' → ');
}

function nameOfPlace({ unit, index, cell }: Place): string {
  return cell === undefined ? `${unit} ${index}` : `cell ${cell} of ${unit} ${index}`;
}

export function sentenceFor(event: StructureEvent): string {
  if (event.text !== undefined) {
    return event.text;
  }
  switch (event.kind) {
    case 'compute':
      return `The ${event.name} ${event.name.endsWith('bits') ? 'are' : 'is'} ${event.value}.`;
    case 'select':
      return `Go to ${nameOfPlace(event.at)}.`;
    case 'probe': {
      const content = event.key === undefined ? event.value : quoteKey(event.key);
      return `${capitalize(nameOfPlace(event.at))} ${content ? `holds ${content}` : 'is empty'}.`;
    }
    case 'write':
      return `Put ${quoteKey(event.key)} in ${nameOfPlace(event.at)}.`;
    case 'remove':
      return `Take ${quoteKey(event.key)} out of ${nameOfPlace(event.at)}.`;
    case 'move':
      return `Move ${quoteKey(event.key)} from ${nameOfPlace(event.from)} to ${nameOfPlace(event.at)}.`;
    case 'change':
      return `${capitalize(nameOfPlace(event.at))} ${event.what}.`;
    case 'rotate':
      return `Rotate at ${nameOfPlace(event.at)}.`;
    case 'split':
      return `Split ${nameOfPlace(event.at)}.`;
    case 'fuse':
      return `Fuse ${nameOfPlace(event.at)} with its sibling.`;
    case 'share':
      return `${capitalize(nameOfPlace(event.at))} takes a key from its sibling.`;
    case 'word':
      // Its row of bits speaks for it.
      return '';
    case 'stuck':
      return `No room can be made for ${quoteKey(event.key)}.`;
    case 'rehash':
      return `${capitalize(event.reason)}: place all keys anew, in a table of ${formatNumber(event.size)}.`;
  }
}
