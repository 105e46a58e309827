// Over random operations on every variant, each event has a line and each line has its events.
import assert from 'node:assert/strict';
import { listingAt, scriptOf } from '../../src/explaining/listings';
import { createFrom } from '../../src/inspection/intake';
import { catalog, RefusalError } from '../../src/structures';
import { catalogEntry } from '../../src/structures/catalog';
import { Random } from '../../src/structures/core/random';
import { arityOf } from '../../src/structures/core/structure';
import { range } from '../support/keys';
import { variantsOf } from '../support/variants';

const DICTIONARY = ['has', 'insert', 'delete', 'build'];
const COVERED = {
  'perfect-hash': ['has', 'index'],
  'keyword-table': ['has', 'index'],
  fks: ['has', 'index'],
  chaining: DICTIONARY,
  'linear-probing': DICTIONARY,
  'quadratic-probing': DICTIONARY,
  'double-hashing': DICTIONARY,
  'robin-hood': DICTIONARY,
  'swiss-table': DICTIONARY,
  cuckoo: DICTIONARY,
  'sorted-array': ['has'],
  'ab-tree': DICTIONARY,
  'b-tree': DICTIONARY,
  'avl-tree': DICTIONARY,
  'binary-search-tree': DICTIONARY,
  'red-black-tree': DICTIONARY,
  'splay-tree': [...DICTIONARY, 'access'],
  treap: [...DICTIONARY, 'insertWithPriority'],
  trie: DICTIONARY,
  'union-find': ['find', 'union', 'build'],
  'binary-heap': ['push', 'pop', 'decreaseKey', 'build'],
};

/** What `variantsOf` leaves out: tables of fixed size, and options that act together. */
const MORE_VARIANTS = {
  chaining: [{ cells: 7, insertAt: 'head' }],
  'linear-probing': [{ cells: 23 }, { cells: 23, deletion: 'backward-shift' }],
  'quadratic-probing': [{ cells: 23 }, { cells: 16, sequence: 'polynomial' }],
  'double-hashing': [{ cells: 23 }, { r: 5 }, { stepModulus: 'm-2', stepRule: 'r-minus' }],
  'robin-hood': [{ cells: 23 }],
  'swiss-table': [{ cells: 64 }],
  cuckoo: [{ cells: 40 }, { cells: 40, placement: 'first-table' }],
  'ab-tree': [{ a: 2, b: 3 }],
  'b-tree': [{ form: 'classic', order: 3 }],
  'union-find': [
    { strategy: 'weighted', weight: 'rank' },
    { strategy: 'relabel-smaller', tieWinner: 'first' },
  ],
  'binary-heap': [{ top: 'largest', build: 'pushes' }],
};

const KEY_RANGE = 160;
const MOST_ROUNDS = 40;
/** By turns. A perfect hash has spare slots only for a larger set. */
const BUILT_KEYS = [600, 8, 40];

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    assert.ok(error instanceof RefusalError, error);
    return undefined;
  }
}

/** Builds, and then drains, fills and drains the structure, so that it grows and shrinks. */
function playRound(entry, options, seed, observerOf) {
  const random = new Random(seed);
  const type = entry.keyTypes.at(-1);
  const asKey = type === 'string' ? String : Number;
  const pool = range(KEY_RANGE, () => asKey(random.below(100_000)));
  const anyKey = () => pool[random.below(KEY_RANGE)];
  const sequence = range(BUILT_KEYS[seed % BUILT_KEYS.length], anyKey);
  const keys = [...new Set(sequence)];
  const list = {
    type,
    keys,
    size: keys.length,
    column: keys,
    sequence: () => sequence,
    valueAt: () => '50',
  };
  const settings = { ...options, seed, observer: observerOf('build') };
  const structure = unlessRefused(() => createFrom(list, entry, settings));
  const names = COVERED[entry.id].filter((name) => name !== 'build');
  const run = (name, key) => {
    structure.observer = observerOf(name);
    unlessRefused(() => structure[name](key, ...(arityOf(name) === 2 ? [anyKey()] : [])));
  };
  if (!structure) {
    return;
  }
  const playAllBut = (...leftOut) => {
    const played = names.filter((name) => !leftOut.includes(name));
    for (const key of pool) {
      played.forEach((name) => run(name, ['insert', 'delete'].includes(name) ? key : anyKey()));
    }
  };
  playAllBut('insert', 'push');
  playAllBut('delete', 'pop');
  playAllBut();
  playAllBut('insert', 'push');
}

/** The lines that make events. A build that shows those of an insert need not reach them itself. */
function linesToReach(id, options) {
  return new Set(
    COVERED[id].flatMap((name) => {
      const { title, lines } = scriptOf(id, options, name);
      return lines.flatMap(({ text, steps }) => (steps.length > 0 ? [`${title}: ${text}`] : []));
    }),
  );
}

describe('the listings of', () => {
  for (const [id, names] of Object.entries(COVERED)) {
    const entry = catalogEntry(id);
    const variants = [...variantsOf(entry), ...(MORE_VARIANTS[id] ?? [])];

    it(`${id} fit beside the picture, and give each step one line`, () => {
      for (const [options, name] of variants.flatMap((each) => names.map((name) => [each, name]))) {
        const { lines, current } = listingAt(id, options, name, undefined);
        const steps = scriptOf(id, options, name).lines.flatMap((line) => line.steps);
        assert.equal(current, undefined);
        assert.ok(lines.length <= 9, `${name} has ${lines.length} lines`);
        assert.deepEqual(
          lines.filter((line) => line.length > 38 || !/^( {2})*\S/.test(line)),
          [],
        );
        assert.equal(new Set(steps).size, steps.length);
      }
    });

    it(`${id} have a line for every event, and an event for every line`, () => {
      for (const options of variants) {
        const unreached = linesToReach(id, options);
        const observerOf = (name) =>
          names.includes(name) ? (event) => mark(name, event) : undefined;
        const mark = (name, event) => {
          const { title, lines, current } = listingAt(id, options, name, event);
          if (current === undefined) {
            assert.fail(`${name} with ${JSON.stringify(options)}: ${JSON.stringify(event)}`);
          }
          unreached.delete(`${title}: ${lines[current]}`);
        };
        // The hash changes no line, and a poor one may never get to some.
        const rounds = options.hash ? 1 : MOST_ROUNDS;
        for (let seed = 1; seed <= rounds && unreached.size > 0; seed++) {
          playRound(entry, options, seed, observerOf);
        }
        assert.deepEqual(options.hash ? [] : [...unreached], [], JSON.stringify(options));
      }
    });
  }

  it('other structures and operations are missing', () => {
    for (const { id, operations } of catalog) {
      const listed = [...operations, 'build'].filter((name) => listingAt(id, {}, name, undefined));
      assert.deepEqual(listed.sort(), [...(COVERED[id] ?? [])].sort(), id);
    }
    assert.equal(listingAt('as-it-is', {}, 'has', undefined), undefined);
  });

  it('any structure mark no line for a step that they do not know', () => {
    const event = { kind: 'probe', at: { unit: 'bucket', index: 0 }, step: 'something new' };
    assert.equal(listingAt('chaining', {}, 'has', event).current, undefined);
  });
});
