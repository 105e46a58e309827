import assert from 'node:assert/strict';
import { SeveralListsError } from '../../../src/keys/format';
import { checkReading, read } from '../../support/reading';

const AB = ['a', 'b'];

describe('choosing a list', () => {
  const TWO = `const x = ['no'];\nconst y = [\n  'a',\n  'b',\n];\nf();`;
  checkReading('keys.js', [
    ['the whole declaration', TWO.replace('const y', '«const y').replace('];\nf', '];»\nf'), AB],
    ['a cursor on the declaration', TWO.replace('const y', 'con¦st y'), AB],
    ['a cursor on the last line', TWO.replace('];\nf', '];¦\nf'), AB],
    ['part of it', `x = ['no', «'a', 'b',» 'no']`, AB],
    ['parts of literals', `x = ['no', 'a«', '»b', 'no']`, AB],
    ['several selections', `x = [«'a'», 'no', «'b'»]`, AB],
    ['selections in two lists', `x = [«'a'», 'no']; y = ['no', «'b'»]`, AB],
    ['one line of records', `x = [\n  ['no', 0],\n«  ['a', 'no'],\n»]`, ['a']],
    ['fields within a record', `x = [['no', 0], [«'a', 'b'»]]`, AB],
    ['a list that is a value', `x = { no: ['no'], y: ['a', ¦'b'] }`, AB],
    ['its line selected', `x = {\n  no: ['no'],\n«  y: ['a', 'b'],»\n}`, AB],
    ['the arguments of a call', `register(«'a', 'b'»);`, AB],
    ['a row of calls', `«put('a', 'no');\nput('b', 'no');»`, AB],
  ]);

  it('asks when there are several and nothing to choose by', async () => {
    for (const text of [TWO, `${TWO}¦`]) {
      await assert.rejects(read(text, 'keys.js'), (error) => {
        assert.ok(error instanceof SeveralListsError);
        assert.deepEqual(
          error.lists.map(({ lines, label }) => [lines, label]),
          [
            ['1', "const x = ['no'];"],
            ['2-5', 'const y = ['],
          ],
        );
        return true;
      });
    }
  });

  it('finds a literal outside the list, but none in a comment', async () => {
    const list = await read(`x = [«1, 2»]; y = -3; // 4`, 'keys.js');
    assert.equal(list.literalAt(17).key, -3);
    assert.equal(list.literalAt(23), undefined);
  });
});
