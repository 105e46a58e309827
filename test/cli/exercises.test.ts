import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { keyscope, useScratchFolder } from '../support/cli';

describe('an exercise on the command line', () => {
  const file = useScratchFolder();
  const pictureIn = ({ stdout }) => /^Tree\..*\n([^]*?)\n\n/m.exec(stdout)[1];

  it('starts from its own report, and from brackets', () => {
    const flags = ['--structure', 'red-black-tree'];
    const report = keyscope(['build', '-', ...flags], '41 38 31 12 19 8');
    const brackets = '38:black(19:red(12:black(8:red), 31:black), 41:black)';
    for (const shape of [report.stdout, brackets]) {
      assert.equal(
        pictureIn(keyscope(['build', '-', '--start', ...flags], shape)),
        pictureIn(report),
      );
    }
    const faulty = keyscope(['build', file('tree.txt', '\n5(3,\n7]'), '--start', ...flags]);
    assert.match(faulty.stderr, /tree\.txt:3: This \] stands where \) must/);
    assert.equal(keyscope(['build', '-', '--start'], '1').status, 2);
  });

  it('shows the state that a refused script has reached, and writes no file', () => {
    const script = file('full.txt', 'insert 2 3\ninsert 4\ndelete 1');
    const table = ['--structure', 'linear-probing', '--set', 'hash=division', '--set', 'cells=3'];
    const flags = ['build', '-', ...table, '--script', script, '--svg', file('out.svg')];
    const { status, stdout, stderr } = keyscope(flags, '1');
    assert.match(stdout, /3 was inserted[^]*0 {2}3\n {2}1 {2}1\n {2}2 {2}2\n/);
    assert.match(stderr, /full\.txt:2: .*The script stopped here/);
    assert.deepEqual([status, existsSync(file('out.svg'))], [1, false]);
    const { size, stopped } = JSON.parse(keyscope([...flags, '--json'], '1').stdout);
    assert.deepEqual([size, /full\.txt:2/.test(stopped)], [3, true]);
    assert.equal(keyscope(['build', '-', '--script', file('bad.txt', 'jump')], '1').stdout, '');
  });
});
