import assert from 'node:assert/strict';
import { meaningOfFigure } from '../../src/explaining/figures';
import { AS_IT_IS } from '../../src/protocol/debugging';
import { catalog, RefusalError } from '../../src/structures';
import { sampleFor, variantsOf } from '../support/variants';

/** A tiny table or universe, or a poor hash, takes only a few keys. */
function largestSample(entry, options, count = 20) {
  const keys = sampleFor(entry, count, entry.keyTypes.at(-1));
  try {
    return { keys, structure: entry.create(keys, options) };
  } catch (error) {
    if (error instanceof RefusalError && count > 1) {
      return largestSample(entry, options, count >> 1);
    }
    throw error;
  }
}

/** Also after a delete and a sort, which bring the figures of tombstones and of sorting. */
function figuresOf(entry, options) {
  const { keys, structure } = largestSample(entry, options);
  const before = structure.figures();
  if (entry.family === 'Dynamic hashing') {
    structure.delete(keys[0]);
  }
  structure.sort?.();
  return [...before, ...structure.figures()];
}

function assertOneSentence(meaning, name) {
  assert.match(meaning ?? '', /^[A-Z][^.]+\.$/, name);
}

describe('the meaning of a figure', () => {
  for (const entry of catalog) {
    it(`is known for every variant of ${entry.id}`, () => {
      const figures = variantsOf(entry).flatMap((options) => figuresOf(entry, options));
      for (const { label } of [...figures, { label: 'build time' }]) {
        const meaning = meaningOfFigure(entry.id, label);
        assertOneSentence(meaning, label);
        const hasBeside = figures.some((figure) => figure.label === label && figure.beside);
        assert.equal(/, beside /.test(meaning), hasBeside, `what stands beside ${label}`);
      }
    });
  }

  it('is known for a variable', () => {
    const labels = [
      ...['buckets', 'cells', 'groups', 'load', 'capacity', 'tombstones'],
      ...['fullest bucket', 'overflow buckets', 'mean probes', 'worst probes'],
      ...['mean probes, at least', 'worst probes, at least'],
    ];
    labels.forEach((label) => assertOneSentence(meaningOfFigure(AS_IT_IS, label), label));
  });

  it('is given for a library structure in a variable only if the label has one meaning', () => {
    const label = 'longest chain';
    assert.equal(meaningOfFigure(AS_IT_IS, label), meaningOfFigure('chaining', label));
    assert.equal(meaningOfFigure(AS_IT_IS, 'height'), undefined);
  });

  it('is not borrowed from another structure, or from a prototype', () => {
    assert.equal(meaningOfFigure('treap', 'load'), undefined);
    assert.equal(meaningOfFigure(AS_IT_IS, 'constructor'), undefined);
    assert.equal(meaningOfFigure('constructor', 'name'), undefined);
  });
});
