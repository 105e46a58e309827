// What kind of structure a variable holds, and which fields make it. The user can overrule each guess.
import type { HeapObject, HeapValue } from '../../protocol/captures';
import type { ChoiceOption, OptionValues } from '../../structures/core/options';
import { isInteger, likelyKeyField, refOf, type Heap } from './heap';

const ARRAY_SHAPES = [
  'buckets',
  'chains',
  'open-addressing',
  'parent-array',
  'packed-words',
  'keys',
] as const;
const NODE_SHAPES = ['tree', 'list', 'keys'] as const;
type ShapeName = (typeof ARRAY_SHAPES)[number] | (typeof NODE_SHAPES)[number];

export interface Shape {
  name: ShapeName;
  /** The array, or the first node. */
  start: HeapValue;
  keyField: string;
  /** The fields that lead to other nodes: next, or left and right, or children. */
  links: string[];
  /** The choices that were made, with the guesses as their defaults. */
  options: ChoiceOption[];
}

const ITSELF = '(itself)';
const NONE = '(none)';
const SAMPLE = 500;
const MOST_FIELDS = 50;
const BACK_LINK = /^_*(?:parent|prev|previous|up|owner)/i;
const LINK = /^_*(?:next|left|right|lo|hi|low|high|l|r|children|kids|child|link)_*$/i;
const MAIN_FIELD = /bucket|table|slot|cell|root|head|first|parent|word|bits|keys/i;

/** Lets the user's choice stand where it is possible, and notes the option. */
class Chooser {
  readonly options: ChoiceOption[] = [];

  constructor(private readonly chosen: OptionValues) {}

  choose<Choice extends string>(
    name: string,
    description: string,
    choices: readonly Choice[],
    guess: Choice,
  ): Choice {
    if (choices.length > 1) {
      this.options.push({
        kind: 'choice',
        name,
        title: name,
        description,
        choices,
        default: guess,
      });
    }
    return choices.find((choice) => choice === this.chosen[name]) ?? guess;
  }
}

export function guessShape(heap: Heap, chosen: OptionValues, expression: string): Shape {
  const chooser = new Chooser(chosen);
  const starts = startsIn(heap);
  const [likeliest] = [...starts].sort(
    (first, second) => scoreOf(heap, ...second) - scoreOf(heap, ...first),
  );
  const field = chooser.choose(
    'field',
    'The field that holds the structure.',
    [...starts.keys()],
    likeliest[0],
  );
  const start = starts.get(field) ?? null;
  const object = heap.objectOf(start) ?? { type: '', fields: [] };

  const guess = object.items
    ? guessArrayShape(heap, object, field === ITSELF ? expression : field)
    : guessNodeShape(heap, object);
  const name = chooser.choose(
    'shape',
    'How to read it. "keys" builds a model from its keys.',
    possibleShapes(object),
    guess,
  );

  const entry = sampleEntry(heap, object, name);
  const fields = entry?.fields.map(([fieldName]) => fieldName) ?? [];
  const keyField = entry
    ? chooser.choose(
        'key',
        'The field that holds a key.',
        fields,
        likelyKeyField(entry) || fields[0],
      )
    : '';
  const likelyLinks = entry ? linksOf(heap, entry) : [];
  const roles = { chains: ['next'], list: ['next'], tree: ['left', 'right'] }[name as string] ?? [];
  const links = roles.map((role, position) =>
    chooser.choose(
      role,
      'A field that leads to other nodes.',
      [...fields, NONE],
      likelyLinks[position] ?? NONE,
    ),
  );
  return {
    name,
    start,
    keyField,
    links: links.filter((link) => link !== NONE),
    options: chooser.options,
  };
}

function possibleShapes({ isKeyed, items }: HeapObject): readonly ShapeName[] {
  if (isKeyed) {
    return ['keys'];
  }
  return items ? ARRAY_SHAPES : NODE_SHAPES;
}

/** A record or a node whose fields stand for those of all. */
function sampleEntry(heap: Heap, object: HeapObject, shape: ShapeName): HeapObject | undefined {
  if (object.items) {
    return firstRecord(heap, object.items, shape === 'buckets');
  }
  return shape === 'keys' ? undefined : object;
}

/** The variable itself, and what lies up to two fields into it. */
function startsIn(heap: Heap): Map<string, HeapValue> {
  const starts = new Map<string, HeapValue>([[ITSELF, { ref: 0 }]]);
  const addFieldsOf = (object: HeapObject | undefined, prefix: string): void => {
    if (!object || linksOf(heap, object).length > 0) {
      return;
    }
    for (const [name] of object.fields.slice(0, MOST_FIELDS)) {
      const value = heap.fieldOf(object, name) ?? null;
      if (heap.objectOf(value)) {
        starts.set(prefix + name, value);
        if (prefix === '') {
          addFieldsOf(heap.objectOf(value), `${name}.`);
        }
      }
    }
  };
  addFieldsOf(heap.objects[0], '');
  return starts;
}

/** Names count for more than sizes, so that the guess stays the same while the structure grows. */
function scoreOf(heap: Heap, path: string, value: HeapValue): number {
  const object = heap.objectOf(value);
  const isStructure =
    object !== undefined && (object.items !== undefined || linksOf(heap, object).length > 0);
  if (!isStructure) {
    return path === ITSELF ? 1 : 0;
  }
  return (
    10 +
    (MAIN_FIELD.test(path) ? 4 : 0) -
    (path.includes('.') ? 2 : 0) -
    1 / (2 + (object.items?.length ?? 0))
  );
}

function isAlike(first: HeapObject, second: HeapObject | undefined): boolean {
  const bare = (type: string): string => type.replace(/\b(?:const|struct)\b|[\s*&]/g, '');
  const hasField = ([name]: HeapObject['fields'][number]): boolean =>
    second?.fields.some(([other]) => other === name) ?? false;
  return (
    second !== undefined && bare(first.type) === bare(second.type) && hasField(first.fields[0])
  );
}

/** Fields that lead to objects like this one, or that are empty and named as a link would be. */
function linksOf(heap: Heap, node: HeapObject): string[] {
  const isLink = (name: string): boolean => {
    const value = heap.fieldOf(node, name);
    const target = heap.objectOf(value);
    const hasNone = value === null || target?.items?.every((item) => item === null);
    return (
      (hasNone && LINK.test(name)) ||
      isAlike(node, target) ||
      (target?.items?.some((item) => isAlike(node, heap.objectOf(item))) ?? false)
    );
  };
  const links = node.fields
    .slice(0, MOST_FIELDS)
    .map(([name]) => name)
    .filter((name) => !BACK_LINK.test(name) && isLink(name));
  return links.sort((first, second) => Number(/^_*r/i.test(first)) - Number(/^_*r/i.test(second)));
}

function firstRecord(heap: Heap, items: HeapValue[], isInBuckets: boolean): HeapObject | undefined {
  const objects = items.flatMap((item) => heap.objectOf(item) ?? []).slice(0, SAMPLE);
  const entries = isInBuckets
    ? objects
        .flatMap((bucket) => bucket.items?.slice(0, 2) ?? [])
        .map((item) => heap.objectOf(item))
    : objects;
  return entries.find((entry) => entry && entry.fields.length > 0);
}

function guessNodeShape(heap: Heap, node: HeapObject): ShapeName {
  const links = linksOf(heap, node);
  if (links.length === 0) {
    return 'keys';
  }
  return links.length === 1 &&
    !heap.objectOf(heap.fieldOf(node, links[0]))?.items &&
    !/left|right/i.test(links[0])
    ? 'list'
    : 'tree';
}

function guessArrayShape(heap: Heap, { items = [], isKeyed }: HeapObject, name: string): ShapeName {
  const present = items.filter((item) => item !== null);
  const hasHoles = present.length < items.length;
  const arrays = present.slice(0, SAMPLE).map((item) => heap.objectOf(item)?.items);
  const record = firstRecord(heap, items, false);
  if (isKeyed) {
    return 'keys';
  }
  if (record && linksOf(heap, record).length > 0) {
    return 'chains';
  }
  const arePairs = arrays.every((array) => array?.length === 2 && refOf(array[0]) === undefined);
  if (arrays.length > 0 && arrays.every(Boolean) && (!arePairs || /bucket/i.test(name))) {
    return 'buckets';
  }
  if (hasHoles) {
    return 'open-addressing';
  }
  if (items.length > 0 && items.every(isInteger) && /bit|word|mask|pack/i.test(name)) {
    return 'packed-words';
  }
  return isParentArray(items, name) ? 'parent-array' : 'keys';
}

/** Every item is an index or marks a root. Unnamed, it must have both a root and a shared parent. */
function isParentArray(items: HeapValue[], name: string): boolean {
  const areIndexes =
    items.length > 1 &&
    items.every((item) => typeof item === 'number' && item < items.length && item >= -items.length);
  const hasRoot = items.some((item, index) => item === index || Number(item) < 0);
  const isNamed = /parent|root|dsu|union|leader|\bup\b/i.test(name);
  return (
    areIndexes &&
    hasRoot &&
    (isNamed || (new Set(items).size < items.length && !hasCycle(items as number[])))
  );
}

function hasCycle(parents: number[]): boolean {
  const visitedFrom = new Int32Array(parents.length).fill(-1);
  return parents.some((_, start) => {
    let node = start;
    for (
      ;
      parents[node] >= 0 && parents[node] !== node && visitedFrom[node] < 0;
      node = parents[node]
    ) {
      visitedFrom[node] = start;
    }
    return visitedFrom[node] === start;
  });
}
