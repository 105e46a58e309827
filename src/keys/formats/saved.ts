// A .keyscope file: keys, and the recipe that builds a structure from them. It is read whole or
// refused, since a part that was skipped would be lost at the next save.
import { catalogEntry } from '../../structures/catalog';
import { RefusalError } from '../../structures/core/errors';
import { quoteKey, type KeyType } from '../../structures/core/key';
import { checkOptions, type OptionValues } from '../../structures/core/options';
import { arityOf } from '../../structures/core/structure';
import type { ReadJob, Reading, StoredRecipe } from '../format';
import { integerOfText } from '../key-text';
import { MAX_OPERATIONS } from '../limits';
import type { Source } from '../source';
import { textOf } from '../span';
import { outlineOf, syntaxErrorIn, type Outline } from './json-outline';

export const SAVED_VERSION = 1;

const FIELDS = ['keyscope', 'structure', 'options', 'seed', 'operations', 'type', 'keys', 'values'];

type Fields = Record<string, unknown>;

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isText(value: unknown): value is string {
  return typeof value === 'string';
}

function demand(condition: unknown, cause: string): asserts condition {
  if (!condition) {
    throw new RefusalError(cause);
  }
}

function damaged(source: Source, offset: number, cause: string): RefusalError {
  return source.refusalAt(offset, `This .keyscope file is damaged. ${cause}`);
}

function parse(source: Source): Fields {
  let root: unknown;
  try {
    root = JSON.parse(source.text);
  } catch {
    const { offset, cause } = syntaxErrorIn(source.text);
    throw damaged(source, offset, `It is not valid JSON: ${cause}.`);
  }
  if (!isObject(root) || !Number.isInteger(root.keyscope) || Number(root.keyscope) < 1) {
    throw damaged(source, 0, 'It lacks its version, the field "keyscope".');
  }
  if (root.keyscope !== SAVED_VERSION) {
    throw new RefusalError(
      `${source.name} has format version ${root.keyscope}, and this Keyscope reads version ${SAVED_VERSION}. Open it with a newer Keyscope.`,
    );
  }
  return root;
}

export function readSaved(job: ReadJob): Reading {
  const { source } = job;
  const outline = outlineOf(source, 'keys');
  const root = parse(source);
  function field<Value>(name: string, read: (value: unknown) => Value): Value {
    try {
      return read(root[name]);
    } catch (error) {
      const offset = outline.fields.findLast((candidate) => candidate.name === name)?.offset ?? 0;
      throw error instanceof RefusalError ? damaged(source, offset, error.message) : error;
    }
  }

  const seen = new Set<string>();
  for (const { name } of outline.fields) {
    field(name, () => demand(FIELDS.includes(name), `There is no field ${quoteKey(name)}.`));
    field(name, () => demand(!seen.has(name), `It has the field "${name}" twice.`));
    seen.add(name);
  }
  const structure = field('structure', (id) => {
    demand(isText(id), '"structure" must name a structure.');
    return catalogEntry(id).id;
  });
  const options = {
    ...field('options', (value = {}) => optionsOf(structure, value)),
    ...field('seed', (seed) => optionsOf(structure, seed === undefined ? {} : { seed })),
  };
  const history = field('operations', (value = []) => historyOf(structure, value));
  const type = field('type', (value) => {
    if (value === undefined && outline.itemStarts.length === 0) {
      return undefined;
    }
    demand(value === 'string' || value === 'integer', '"type" must be "string" or "integer".');
    return value;
  });
  const keys = field('keys', (value) => {
    const isFlat = Array.isArray(value) && value.length === outline.itemStarts.length;
    demand(
      isFlat && value.every((key) => typeof key !== 'object'),
      '"keys" must be a list of keys.',
    );
    return value;
  });
  const values = field('values', (value) => valuesOf(value, keys.length));
  addKeys(job, type ?? 'string', keys, values, outline);
  return {
    description: 'a saved inspection',
    stored: { structure, options, history, type },
    literalAt: () => undefined,
  };
}

function optionsOf(structure: string, options: unknown): OptionValues {
  demand(isObject(options), '"options" must be an object.');
  const specs = catalogEntry(structure).options;
  // These are for programs, and `checkOptions` would let them pass.
  for (const name of Object.keys(options)) {
    const isKnown = name === 'seed' || specs.some((spec) => spec.name === name);
    demand(isKnown, `${structure} has no option ${quoteKey(name)}.`);
    demand(typeof options[name] !== 'object', `The option ${name} must be a single value.`);
  }
  checkOptions(specs, options);
  return options as OptionValues;
}

function historyOf(structure: string, operations: unknown): StoredRecipe['history'] {
  demand(Array.isArray(operations), '"operations" must be a list.');
  demand(operations.length <= MAX_OPERATIONS, `It has more than ${MAX_OPERATIONS} operations.`);
  return operations.map((words: unknown, position) => {
    const isCall = Array.isArray(words) && words.every(isText);
    demand(isCall, `Operation ${position + 1} must be a list of strings, such as ["insert", "5"].`);
    const [word, key, other] = words;
    if (word === 'start' && catalogEntry(structure).startsFrom && words.length === 2) {
      return { name: word, shape: key };
    }
    const name = catalogEntry(structure).operations.find((candidate) => candidate === word);
    demand(name && name !== 'index', `Operation ${position + 1} is not one that ${structure} has.`);
    demand(
      words.length === 1 + arityOf(name),
      `Operation ${position + 1} has the wrong number of keys.`,
    );
    return { name, key, other };
  });
}

function valuesOf(values: unknown, keyCount: number): (string | null)[] | undefined {
  if (values === undefined) {
    return undefined;
  }
  const fits = Array.isArray(values) && values.length === keyCount;
  demand(
    fits && values.every((value) => value === null || isText(value)),
    '"values" must hold a string or null for each key.',
  );
  return values as (string | null)[];
}

function addKeys(
  { source, findings }: ReadJob,
  type: KeyType,
  keys: unknown[],
  values: (string | null)[] | undefined,
  { itemStarts, itemEnds }: Outline,
): void {
  keys.forEach((key, position) => {
    const span = { start: itemStarts.at(position), end: itemEnds.at(position) };
    // A number is rounded by the parser, so its digits are taken from the text.
    const text = isText(key) ? key : textOf(source.text, span);
    if (type === 'string' ? !isText(key) : integerOfText(text) === undefined) {
      const wanted = type === 'string' ? 'a string' : 'an integer of 64 bits';
      throw damaged(source, span.start, `Key ${position + 1} is not ${wanted}.`);
    }
    findings.add({ kind: type, text, ...span }, values?.[position] ?? undefined);
  });
}
