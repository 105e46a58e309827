import assert from 'node:assert/strict';
import { stackExperiment } from '../../../src/experiments/stack';
import {
  ArrayStack,
  BinaryCounter,
  BinaryHeap,
  IntervalSplitFind,
  LazyArray,
} from '../../../src/structures';
import { CostLedger } from '../../../src/structures/core/cost-ledger';
import { fc, randomIntegers, range } from '../../support/keys';
import { countEvents } from '../../support/observe';

const ascending = (first, second) => first - second;
/** A number is pushed, and null pops. Long runs of each make the array grow and shrink. */
const pushesAndPops = fc
  .array(fc.tuple(fc.option(fc.integer(), { freq: 2 }), fc.nat(40)))
  .map((runs) => runs.flatMap(([key, times]) => range(times, () => key)));

describe('ArrayStack', () => {
  it('charges 3 for a push and 2 for a pop, and promises 3', () => {
    const stack = new ArrayStack(range(9));
    stack.pop();
    const { account, totalCost } = stack.stats();
    assert.deepEqual(
      [account + totalCost, stack.figures().find(({ beside }) => beside).beside.value],
      [9 * 3 + 2, 3],
    );
  });

  for (const shrink of ['never', 'half', 'quarter']) {
    it(`with shrink ${shrink} agrees with an array`, () => {
      const property = fc.property(pushesAndPops, (operations) => {
        const [stack, oracle] = [new ArrayStack([], { shrink }), []];
        for (const key of operations) {
          const before = stack.stats();
          assert.equal(
            key === null ? stack.pop() : stack.push(key),
            key === null ? oracle.pop() : void oracle.push(key),
          );
          const after = stack.stats();
          const amortised = after.totalCost - before.totalCost + after.potential - before.potential;
          assert.ok(
            shrink !== 'quarter' ||
              (amortised <= 3 &&
                after.account >= 0 &&
                after.cells <= 4 * Math.max(1, oracle.length)),
          );
        }
        stack.check();
        assert.deepEqual([[...stack.keys()], stack.peek()], [oracle, oracle.at(-1)]);
      });
      fc.assert(property);
    });
  }

  it('thrashes at half, and only there', () => {
    const [never, half, quarter] = stackExperiment.run({ seed: 1, quick: true, onProgress() {} })[0]
      .series;
    half.points.forEach(({ x, measured }) => assert.ok(measured > x / 2));
    [...never.points, ...quarter.points].forEach(({ measured }) => assert.ok(measured <= 3));
  });
});

describe('BinaryCounter', () => {
  it('flips 2n bits less one for each coin', () => {
    const counter = new BinaryCounter();
    const flips = countEvents(counter, 'change', () =>
      range(1000).forEach(() => counter.increment()),
    );
    assert.deepEqual([flips, counter.stats().coins], [2000 - 6, 6]);
    assert.equal(
      counter
        .layout()[0]
        .wordAt(0)
        .fields.map(({ bits }) => bits)
        .join(''),
      (1000).toString(2),
    );
    counter.check();
  });
});

describe('LazyArray', () => {
  it('reads as a cleared array over any noise, in at most three reads', () => {
    const write = fc.option(fc.tuple(fc.nat(11), fc.integer()), { freq: 8 });
    const property = fc.property(fc.array(write, { size: 'medium' }), fc.nat(), (writes, seed) => {
      const [array, oracle] = [new LazyArray([], { length: 12, seed }), new Array(12).fill(0)];
      for (const change of writes) {
        if (change) {
          array.write(...change);
          oracle[change[0]] = change[1];
        } else {
          array.reset();
          oracle.fill(0);
        }
        oracle.forEach((value, cell) =>
          assert.ok(countEvents(array, 'probe', () => assert.equal(array.read(cell), value)) <= 3),
        );
      }
    });
    fc.assert(property);
  });

  it('really stands on noise, and explains an index that does not fit', () => {
    const array = new LazyArray([3], { length: 64 });
    const [values] = array.layout()[0].rows;
    assert.ok(new Set(range(64, (cell) => values.cellAt(cell).note)).size > 20);
    assert.throws(() => array.write(64, 1), /64 is not a position from 0 to 63/);
  });
});

describe('IntervalSplitFind', () => {
  it('agrees with a sorted array, also at the ends of words and levels', () => {
    for (const length of [1, 32, 33, 1024, 1025, 40_000]) {
      const position = fc.oneof(
        fc.nat(length - 1),
        fc.constantFrom(0, 31, 32, 1023, 1024, 32_768, length - 1).map((edge) => edge % length),
      );
      const property = fc.property(
        fc.array(fc.tuple(fc.boolean(), position, position), { size: 'medium' }),
        (operations) => {
          const [line, marks] = [new IntervalSplitFind([], { length }), new Set()];
          for (const [isMark, at, from] of operations) {
            assert.equal(isMark ? line.mark(at) : line.unmark(at), marks.has(at) !== isMark);
            marks[isMark ? 'add' : 'delete'](at);
            const next = [...marks].sort(ascending).find((mark) => mark >= from);
            assert.ok(
              countEvents(line, 'probe', () => assert.equal(line.nextMark(from), next)) <
                2 * line.stats().levels,
            );
          }
          line.check();
        },
      );
      fc.assert(property, { numRuns: 30 });
    }
  });
});

describe('BinaryHeap', () => {
  it('pops the smallest key', () => {
    const property = fc.property(fc.array(fc.nat(9)), pushesAndPops, (initial, operations) => {
      const [heap, oracle] = [new BinaryHeap(initial), [...initial]];
      for (const key of operations) {
        assert.equal(
          key === null ? heap.pop() : heap.push(key),
          key === null ? oracle.sort(ascending).shift() : void oracle.push(key),
        );
      }
      heap.check();
      assert.deepEqual(heap.sort(), oracle.sort(ascending));
    });
    fc.assert(property);
  });

  it('sorts in under 2n log2 n comparisons, where bubblesort takes n(n−1)/2', () => {
    const keys = randomIntegers(512);
    const [heapsort, bubblesort] = ['heapsort', 'bubblesort'].map((sort) => {
      const heap = new BinaryHeap(keys, { sort });
      assert.ok(heap.stats().buildComparisons < 2 * 512);
      return countEvents(heap, 'probe', () =>
        assert.deepEqual(heap.sort(), keys.toSorted(ascending)),
      );
    });
    assert.ok(heapsort < 2 * 512 * 9);
    assert.equal(bubblesort, (512 * 511) / 2);
  });
});

describe('CostLedger', () => {
  it('keeps totals, peaks and the last credit while it merges', () => {
    const ledger = new CostLedger();
    range(10_001).forEach((operation) => ledger.record(operation === 77 ? 500 : 1, operation));
    assert.equal(
      ledger.sums.reduce((total, sum) => total + sum),
      10_500,
    );
    assert.deepEqual(
      [
        ledger.peaks[Math.floor(77 / ledger.operationsPerEntry)],
        ledger.credits[ledger.entryCount - 1],
      ],
      [500, 10_000],
    );
  });
});
