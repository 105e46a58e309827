// The exact lines that are marked, for operations that can be followed on paper.
import assert from 'node:assert/strict';
import { listingAt } from '../../src/explaining/listings';
import { build } from '../../src/structures';
import { eventsOf } from '../support/observe';

function marked(id, options, keys, name, ...operands) {
  const structure = build(id, keys, options);
  return linesOf(structure, id, options, name, ...operands);
}

function linesOf(structure, id, options, name, ...operands) {
  return eventsOf(structure, () => structure[name](...operands)).map((event) => {
    const { lines, current } = listingAt(id, options, name, event);
    return lines[current].trim();
  });
}

describe('the marked lines', () => {
  const modulo7 = { hash: 'division', cells: 7 };

  it('of an insert at the head of a chain', () => {
    assert.deepEqual(marked('chaining', { ...modulo7, insertAt: 'head' }, [3], 'insert', 10), [
      'b = bucket of key, by its hash',
      'if it holds key: return',
      'at the chain’s end: key is new',
      'link key at the head of the chain',
    ]);
  });

  it('of a search past a tombstone', () => {
    const table = build('linear-probing', [3, 10], modulo7);
    table.delete(3);
    assert.deepEqual(linesOf(table, 'linear-probing', modulo7, 'has', 17), [
      'h = home cell of key, by its hash',
      'else go on, also past a tombstone',
      'else go on, also past a tombstone',
      'if it is empty: return false',
    ]);
  });

  it('of a backward shift that leaves one key and moves the next', () => {
    const options = { ...modulo7, deletion: 'backward-shift' };
    assert.deepEqual(marked('linear-probing', options, [3, 4, 10], 'delete', 3), [
      'h = home cell of key, by its hash',
      'probe from h for key, or return',
      'take key out, which leaves a gap',
      'if the gap cuts its key off:',
      'if the gap cuts its key off:',
      'move the key; the gap is now here',
      'if it is empty: return',
    ]);
  });

  it('of a cuckoo insert that evicts', () => {
    const options = {
      hash: 'division',
      secondHash: 'quotient',
      cells: 10,
      placement: 'first-table',
    };
    assert.deepEqual(marked('cuckoo', options, [1], 'insert', 6), [
      'a, b = cells of key in the two tables',
      'a, b = cells of key in the two tables',
      'if a or b holds key: return',
      'if a or b holds key: return',
      'take the cell, and evict its key',
      'turn to that key’s other cell',
      'if it is free: settle there, return',
    ]);
  });

  it('of a binary search', () => {
    assert.deepEqual(marked('sorted-array', {}, [1, 2, 3, 4, 5, 6, 7], 'has', 3), [
      'if key < mid: keep the left half',
      'if key > mid: keep the right half',
      'if key = mid: return true',
    ]);
  });

  it('of a double rotation', () => {
    assert.deepEqual(marked('avl-tree', {}, [30, 10], 'insert', 20), [
      'if key is smaller: go left',
      'if key is larger: go right',
      'hang key there as a new leaf',
      'if a node’s balance is ±2:',
      'inner case: lift grandchild twice',
      'inner case: lift grandchild twice',
    ]);
  });

  it('of a split after the insert, and of one before it', () => {
    const insertInto = (form) => marked('b-tree', { form, order: 4 }, [1, 2, 3], 'insert', 4);
    assert.deepEqual(insertInto('classic'), [
      'find its place in the leaf',
      'put key there',
      'split it; its middle key moves up',
    ]);
    assert.deepEqual(insertInto('preemptive'), [
      'if the root is full: split it',
      'pick the child that key falls in',
      'find its place in the leaf',
      'put key there',
    ]);
  });

  it('of a pop from a max-heap', () => {
    assert.deepEqual(marked('binary-heap', { top: 'largest' }, [9, 7, 5, 1], 'pop'), [
      'read the top; if none, return',
      'move the last key to the top',
      'c = its larger child',
      'if c is not larger: stop',
      'swap it with c',
    ]);
  });

  it('of a find that compresses its path', () => {
    const blocks = build('union-find', [1, 2, 3, 4]);
    blocks.union(1, 2);
    blocks.union(3, 4);
    blocks.union(2, 4);
    assert.deepEqual(linesOf(blocks, 'union-find', {}, 'find', 1), [
      'while there is a parent: go to it',
      'while there is a parent: go to it',
      'this root is the leader',
      'hang each node passed under it',
    ]);
  });
});
