// No value that an option allows may exhaust time or memory.
import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { build, catalog } from '../../src/structures';
import { MAX_CELLS } from '../../src/structures/core/limits';
import { optionApplies, seedOption } from '../../src/structures/core/options';

const MOST_MEGABYTES = 2048;
/** Of the processor, which a busy machine stretches far less than the clock. */
const MOST_SECONDS = 10;
const HANG_MILLISECONDS = 55_000;
const REMEDY =
  /\b(use|set|sets|raise|leave|make|try|turn|must be|need an|next one is|takes any)\b/i;

/** The time of such a table follows its size and not its keys, so each is built only once. */
const LARGEST_TABLES = [
  ['cuckoo-strings', { cells: MAX_CELLS, blockSize: 32 }],
  ['quadratic-probing', { cells: MAX_CELLS, sequence: 'polynomial', c1: 1e6, c2: 1e6 }],
  ['cuckoo', { cells: MAX_CELLS }],
  ['cuckoo-dary', { cells: MAX_CELLS, tables: 8 }],
  ['cuckoo-block', { cells: MAX_CELLS, blockSize: 32 }],
  ['cuckoo-window', { cells: MAX_CELLS, blockSize: 32, search: 'two-phase' }],
  ['chaining', { cells: MAX_CELLS, maxLoad: 0.1 }],
  ['linear-probing', { cells: MAX_CELLS, maxLoad: 0.1 }],
  ['double-hashing', { cells: MAX_CELLS, r: 1e6 }],
  ['robin-hood', { cells: MAX_CELLS, maxLoad: 0.1 }],
  ['swiss-table', { cells: MAX_CELLS, maxLoad: 0.1 }],
  ['fks', { cells: MAX_CELLS }],
  ['dynamic-perfect', { cells: MAX_CELLS }],
  ['lazy-array', { length: 2 ** 24 }],
] as const;

const isNumeric = ({ kind }) => kind === 'integer' || kind === 'number';
const isOfHash = ({ name, onlyWith }) => name === 'hash' || onlyWith?.option === 'hash';
const needsOf = ({ onlyWith }) => onlyWith && { [onlyWith.option]: onlyWith.values[0] };

function isLargestTable(id, name, value) {
  return LARGEST_TABLES.some(
    ([other, options]) =>
      other === id && Object.keys(options)[0] === name && options[name] === value,
  );
}

function valuesOf(entry, spec) {
  if (isNumeric(spec)) {
    return [spec.min, spec.max].filter((value) => !isLargestTable(entry.id, spec.name, value));
  }
  return (spec.choices ?? [true, false]).filter((value) => value !== spec.default);
}

/** Every combination of the options, each unset, at a bound, or at another choice. */
function combinations(entry, specs) {
  let all = [{}];
  for (const spec of specs) {
    all = all.flatMap((options) => {
      const values = optionApplies(spec, entry.options, options) ? valuesOf(entry, spec) : [];
      return [options, ...values.map((value) => ({ ...options, [spec.name]: value }))];
    });
  }
  return all;
}

/** The parameters of the hash function are combined only with each other. */
function extremesOf(entry) {
  const parameters = entry.options.filter((spec) => isNumeric(spec) && isOfHash(spec));
  const others = entry.options.filter((spec) => !isOfHash(spec));
  const corners = ['min', 'max'].map((bound) => parameters.map((spec) => [spec, spec[bound]]));
  const ofHash = [...corners.flat().map((setting) => [setting]), ...corners]
    .filter((settings) => settings.length > 0)
    .map((settings) => ({
      hash: 'linear',
      ...Object.fromEntries(settings.map(([{ name }, value]) => [name, value])),
    }));
  return [...combinations(entry, others), ...ofHash, { seed: 0 }, { seed: seedOption.max }];
}

function trialsOf(entry) {
  const type = entry.keyTypes.at(-1);
  return extremesOf(entry).flatMap((options) =>
    [0, 10, 1000].map((count) => ({ id: entry.id, options, type, count })),
  );
}

function trialOfLargest([id, options]) {
  const type = catalog.find((entry) => entry.id === id).keyTypes.at(-1);
  return { id, options, type, count: 1000 };
}

async function outcomesOf(program, trials) {
  const child = fork(program, {
    execArgv: [`--max-old-space-size=${MOST_MEGABYTES}`],
    timeout: HANG_MILLISECONDS,
  });
  const outcomes = [];
  child.on('message', (outcome) => outcomes.push(outcome));
  child.send(trials);
  await once(child, 'close');
  return outcomes;
}

async function assertAllWorkOrRefuse(program, trials) {
  const outcomes = await outcomesOf(program, trials);
  trials.forEach((trial, position) => {
    const outcome = outcomes[position];
    const report = JSON.stringify({ ...trial, ...outcome });
    assert.ok(outcome, `A crash or a hang: ${report}`);
    assert.equal(outcome.fault, undefined, report);
    assert.ok(outcome.refusal === undefined || REMEDY.test(outcome.refusal), report);
    assert.ok(outcome.seconds < MOST_SECONDS, report);
    assert.ok(outcome.peakBytes < MOST_MEGABYTES * 2 ** 20, report);
  });
}

describe('options at their bounds', () => {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), 'keyscope-extremes-'))));
  after(() => rmSync(folder, { recursive: true, force: true }));

  it('work in seconds and 2 GB, or are refused with a remedy', async () => {
    const trials = [...LARGEST_TABLES.map(trialOfLargest), ...catalog.flatMap(trialsOf)];
    const halves = [0, 1].map((half) => trials.filter((_, position) => position % 2 === half));
    // Bundled, as users get it: under tsx each use of an import is a call, which slows long loops.
    const program = join(folder, 'extreme-builds.cjs');
    const entryPoints = [join(__dirname, 'extreme-builds.ts')];
    buildSync({ entryPoints, outfile: program, bundle: true, platform: 'node', target: 'es2022' });
    await Promise.all(halves.map((half) => assertAllWorkOrRefuse(program, half)));
  });

  it('are refused by name just past each bound', () => {
    for (const entry of catalog) {
      for (const spec of [...entry.options, seedOption].filter(isNumeric)) {
        const step = spec.kind === 'integer' ? 1 : 1e-6;
        for (const value of [spec.min - step, spec.max + step, NaN, Infinity]) {
          assert.throws(() => build(entry.id, [], { ...needsOf(spec), [spec.name]: value }), {
            name: 'RefusalError',
            message: new RegExp(`option ${spec.name} must be .* from ${spec.min} to ${spec.max},`),
          });
        }
      }
    }
  });

  it('allow the prime that a refusal of p suggests', () => {
    const { max } = catalog
      .find(({ id }) => id === 'chaining')
      .options.find(({ name }) => name === 'p');
    const withPrime = (p) => build('chaining', [1], { hash: 'linear', p });
    assert.throws(() => withPrime(max - 1), new RegExp(`next one is ${max}`));
    assert.ok(withPrime(max).has(1));
  });
});
