// At each event of a build or an operation, the layout shows what the event says.
import assert from 'node:assert/strict';
import { windowOn } from '../../src/inspection/windows';
import { operationSpecs, settled } from '../../src/wording/operations';
import { catalog, RefusalError } from '../../src/structures';
import { Random } from '../../src/structures/core/random';
import { drawnKeys, keysAt } from '../support/observe';
import { sampleFor, takes, variantsOf } from '../support/variants';

const BUILT_KEYS = 20;
/** With the default options, and with each of the many variants. */
const OPERATIONS = 60;
const OPERATIONS_OF_A_VARIANT = 40;

function shuffled(keys, random) {
  return keys
    .map((key) => [random.word(), key])
    .sort(([first], [second]) => first - second)
    .map(([, key]) => key);
}

/** Keys to build from, and those with as many others to operate on. */
function keysFor(entry, random) {
  const sample = (count) => shuffled(sampleFor(entry, count, entry.keyTypes.at(-1)), random);
  const keys = sample(2 * BUILT_KEYS);
  const half = keys.slice(0, BUILT_KEYS);
  // A cyclic table takes an interval that lacks just one key.
  return { keys, built: takes(entry, half) ? half : sample(BUILT_KEYS + 1).slice(1) };
}

function shows(part, place, key) {
  if (part.kind === 'graph') {
    return drawnKeys(part).some(
      (other, edge) => other === key && part.endsOf(edge).includes(place.index),
    );
  }
  return keysAt(part, place).includes(key);
}

function holdsNaN(value) {
  if (typeof value !== 'object') {
    return Number.isNaN(value);
  }
  for (const name in value) {
    if (holdsNaN(value[name])) {
      return true;
    }
  }
  return false;
}

/** Returns the keys that the layout shows, and all of it as text. A cycle overflows the stack. */
function checkStep(layout, event) {
  const told = JSON.stringify(event);
  const shown = keysIn(layout);
  const hasUnit = (part, { unit }) =>
    [part, ...(part.rows ?? [])].some((owner) => owner.unit === unit);
  const parts = event.at ? layout.filter((part) => hasUnit(part, event.at)) : [];
  assert.ok(!event.at || parts.length > 0, `a part has the unit of ${told}`);
  if (['write', 'move', 'probe'].includes(event.kind) && event.key !== undefined) {
    assert.ok(
      parts.some((part) => shows(part, event.at, event.key)),
      `the key is in its place at ${told}`,
    );
  }
  assert.doesNotMatch(event.text ?? '', /undefined|NaN/);
  const views = layout.filter(({ kind }) => kind !== 'cost').map((part) => windowOn(part, {}));
  const text = JSON.stringify(views);
  assert.ok(!holdsNaN(views), `a number is NaN at ${told}`);
  assert.doesNotMatch(text, /undefined|NaN/, told);
  return { shown, text };
}

const keysIn = (layout) => new Set(layout.flatMap(drawnKeys));
const titlesIn = (layout) => layout.map(({ title }) => title);

describe('the steps of', () => {
  for (const entry of catalog) {
    const variants = variantsOf(entry).filter(({ hash }) => !hash);
    const random = () => new Random(7);
    const { keys, built } = keysFor(entry, random());

    it(`building ${entry.id} show it grow`, () => {
      for (const options of variants) {
        let stage;
        const pictures = new Set();
        const watched = entry.create(built, {
          ...options,
          onStage: (layout) => (stage = layout),
          observer: (event) => pictures.add(checkStep(stage(), event).text),
        });
        assert.deepEqual(titlesIn(stage()), titlesIn(watched.layout()), 'the tabs stay');
        assert.ok(pictures.size >= 4, `${pictures.size} pictures with ${JSON.stringify(options)}`);
        const whole = (structure) => checkStep(structure.layout(), { kind: 'end' }).text;
        assert.equal(
          whole(watched),
          whole(entry.create(built, options)),
          'watching changes nothing',
        );
      }
    });

    it(`operations on ${entry.id} show each change, and lose no key on the way`, () => {
      const names = entry.operations.filter((name) => operationSpecs[name]);
      // A sort has as many steps as all other operations together, so it runs once, at the end.
      const quick = names.filter((name) => name !== 'sort');
      const changing = quick.filter((name) => operationSpecs[name].changesStructure);
      for (const options of variants) {
        const structure = entry.create(built, options);
        const dice = random();
        const pick = (choices) => choices[dice.below(choices.length)];
        const total = options === variants[0] ? OPERATIONS : OPERATIONS_OF_A_VARIANT;
        for (let count = 0; count < total; count++) {
          const sorts = count === total - 1 && names.includes('sort');
          const name = sorts ? 'sort' : pick([...quick, ...changing, ...changing]);
          const before = keysIn(structure.layout());
          const during = [];
          const [key, other] = [pick(keys), pick(keys)];
          let isRebuilding = false;
          structure.observer = (event) => {
            const { shown } = checkStep(structure.layout(), event);
            if (name === 'delete' && event.kind === 'remove' && event.key === key) {
              assert.ok(!shown.has(key), `${key} is gone once it is removed`);
            }
            isRebuilding ||= event.kind === 'rehash';
            during.push(isRebuilding ? before : shown);
          };
          try {
            settled(structure[name](key, other));
          } catch (error) {
            assert.ok(error instanceof RefusalError, error);
          }
          structure.observer = undefined;
          const kept = [...keysIn(structure.layout())].filter((held) => before.has(held));
          for (const shown of during) {
            // One key may be in hand, as an evicted one is.
            const missing = kept.filter((held) => !shown.has(held));
            assert.ok(
              missing.length <= 1,
              `${name} hides ${missing} with ${JSON.stringify(options)}`,
            );
          }
        }
      }
    });
  }
});
