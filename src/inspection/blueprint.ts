// A list, a structure and its options: all that is needed to make the same thing again.
import { readGiven, typeOfGiven } from '../keys/given/read-given';
import type { KeyList } from '../keys/key-list';
import { looksLikeInteger, parseKey } from '../keys/key-text';
import { operationSpecs, settled, type OperationSpec } from '../wording/operations';
import type { Operation } from '../protocol/views';
import { countOf, formatNumber } from '../wording/wording';
import type { AnyStructure } from '../structures/core/catalog-entry';
import { RefusalError } from '../structures/core/errors';
import type { Given } from '../structures/core/given';
import { quoteKey, type Key, type KeyType } from '../structures/core/key';
import { TableFullError } from '../structures/core/limits';
import type { Observer, ProgressListener } from '../structures/core/observer';
import type { BuildOptions, OptionValues } from '../structures/core/options';
import { arityOf } from '../structures/core/structure';
import { priorityFrom } from '../structures/ordered-sets/binary/treap-priorities';
import { createFrom, type BuildableEntry } from './intake';

export interface Built {
  structure: AnyStructure;
  /** Of the construction, without the history. */
  milliseconds: number;
  warnings: string[];
  /** The build stopped at this key, for which there was no room. */
  stuckKey?: string;
}

interface Manner {
  /** A table of fixed size that cannot take all keys is kept as far as it got, and not refused. */
  showsFullTable?: boolean;
  /** A key is the very text that was typed, and is never read as a number. */
  takesKeysAsTyped?: boolean;
}

export class Blueprint {
  constructor(
    readonly list: KeyList,
    readonly entry: BuildableEntry,
    private readonly options: OptionValues,
    private readonly manner: Manner = {},
  ) {}

  get takesValues(): boolean {
    return this.entry.takesValues?.(this.options) ?? false;
  }

  create(listeners: BuildOptions): AnyStructure {
    return createFrom(this.list, this.entry, { ...this.options, ...listeners });
  }

  /** An operation that no longer fits the list or the options is skipped, with a warning. */
  build(history: readonly Operation[], onProgress?: ProgressListener): Built {
    const start = performance.now();
    const built = this.createOrFill(onProgress);
    const milliseconds = performance.now() - start;
    const skipped: string[] = [];
    for (const operation of history) {
      const refusal = this.refusalOf(built.structure, operation);
      if (refusal) {
        const of = operation.key === undefined ? '' : ` of ${quoteKey(operation.key)}`;
        skipped.push(`Your ${operation.name}${of} is left out. ${refusal.message}`);
      }
    }
    const others =
      skipped.length > 1 ? ` So it is with ${countOf(skipped.length - 1, 'later operation')}.` : '';
    const warnings = [...built.warnings, ...skipped.slice(0, 1).map((first) => first + others)];
    return { ...built, warnings, milliseconds };
  }

  /** Every structure can be asked for a key, also one that does not list it as an operation. */
  specOf({ name }: Operation): OperationSpec {
    const spec = operationSpecs[name];
    const isListed =
      name === 'start' ? this.entry.startsFrom : this.entry.operations.includes(name);
    if (!spec || !(name === 'has' || isListed)) {
      throw new RefusalError(`${this.entry.title} has no operation ${name}.`);
    }
    return spec;
  }

  keysOf(operation: Operation): Key[] {
    if (operation.name === 'start') {
      return [];
    }
    const { key = '', other = '' } = operation;
    const count = operation.name === 'insertWithPriority' ? 1 : arityOf(operation.name);
    const texts = [key, other].slice(0, count);
    if (this.manner.takesKeysAsTyped) {
      return texts;
    }
    return texts.map((text) => parseKey(text, this.typeOf(text)));
  }

  /** The keys, and then a priority, which is a number whatever the type of the keys. */
  argumentsOf(operation: Operation): Key[] {
    const keys = this.keysOf(operation);
    return operation.name === 'insertWithPriority'
      ? [...keys, priorityFrom(operation.other ?? '', keys[0])]
      : keys;
  }

  /** The tree or the table of a `start`. */
  givenOf({ shape = '' }: Operation): Given {
    const { startsFrom, title } = this.entry;
    if (!startsFrom) {
      throw new RefusalError(`${title} cannot start from a given tree or table.`);
    }
    const apparent = this.hasOpenType ? typeOfGiven(shape, startsFrom) : this.list.type;
    return readGiven(shape, startsFrom, this.nearestType(apparent));
  }

  /** The operation's result. A full table is a result too, since how it failed is worth showing. */
  apply(structure: AnyStructure, operation: Operation, observer?: Observer): unknown {
    this.specOf(operation);
    if (operation.name === 'start') {
      structure.adopt?.(this.givenOf(operation));
      return structure.size;
    }
    const keys = this.argumentsOf(operation);
    const method = structure[operation.name] as (...keys: Key[]) => unknown;
    structure.observer = observer;
    try {
      return settled(method.apply(structure, keys));
    } catch (error) {
      if (error instanceof TableFullError) {
        return error;
      }
      throw error;
    } finally {
      structure.observer = undefined;
    }
  }

  /** One sentence with the result of `apply`. */
  outcomeOf(operation: Operation, result: unknown, probes: number): string {
    if (result instanceof TableFullError) {
      return result.message;
    }
    const [key = '', other = ''] = this.argumentsOf(operation).map(quoteKey);
    const cost = probes > 0 ? ` (${countOf(probes, 'probe')})` : '';
    return `${this.specOf(operation).outcome(result, key, other)}${cost}.`;
  }

  /** An empty list has no type of its own, so each key has the one that it looks like. */
  private get hasOpenType(): boolean {
    return this.list.size === 0 && this.list.chosenType === undefined;
  }

  private typeOf(text: string): KeyType {
    const apparent = looksLikeInteger(text.trim()) ? 'integer' : 'string';
    return this.nearestType(this.hasOpenType ? apparent : this.list.type);
  }

  private nearestType(wanted: KeyType): KeyType {
    return this.entry.keyTypes.includes(wanted) ? wanted : this.entry.keyTypes[0];
  }

  private refusalOf(structure: AnyStructure, operation: Operation): RefusalError | undefined {
    try {
      const result = this.apply(structure, operation);
      return result instanceof TableFullError ? result : undefined;
    } catch (error) {
      if (error instanceof RefusalError) {
        return error;
      }
      throw error;
    }
  }

  private createOrFill(onProgress: ProgressListener | undefined): Omit<Built, 'milliseconds'> {
    try {
      return { structure: this.create({ onProgress }), warnings: [] };
    } catch (error) {
      if (this.manner.showsFullTable && error instanceof TableFullError) {
        return this.fillUntilFull();
      }
      throw error;
    }
  }

  private fillUntilFull(): Omit<Built, 'milliseconds'> {
    const structure = this.entry.create([], this.options);
    for (const key of this.list.keys) {
      const refusal = this.apply(structure, { name: 'insert', key: String(key) });
      if (refusal instanceof TableFullError) {
        const share = `${formatNumber(structure.size)} of ${countOf(this.list.size, 'key')}`;
        const warning = `The table holds only the first ${share}. ${refusal.message}`;
        return { structure, warnings: [warning], stuckKey: String(key) };
      }
    }
    return { structure, warnings: [] };
  }
}
