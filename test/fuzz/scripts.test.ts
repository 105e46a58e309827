import assert from 'node:assert/strict';
import { Player } from '../../src/inspection/stepping/player';
import { runScript } from '../../src/inspection/script';
import { catalog } from '../../src/structures';
import { fuzzing } from '../support/fuzzing';
import { inspect } from '../support/inspect';
import { fc } from '../support/keys';
import { sampleFor } from '../support/variants';

describe('any script runs, or has its errors by line,', () => {
  const argument = fc.oneof(
    { weight: 8, arbitrary: fc.nat(40).map(String) },
    fc.constantFrom('-1', '0x10', '4294967296', '18446744073709551615', '1e9', '""', '"a b"'),
    fc.string({ unit: fc.constantFrom(...'"\\#/,();a1 \t\r\0é\ud800'), maxLength: 5 }),
  );

  for (const entry of catalog) {
    it(`on ${entry.id}`, () => {
      const line = fc
        .tuple(
          fc.constantFrom(...entry.operations, '', 'size'),
          fc.array(argument, { maxLength: 2 }),
        )
        .map((words) => words.flat().join(' '));
      const property = fc.asyncProperty(fc.array(line, { maxLength: 3 }), async (lines) => {
        const inspection = await inspect(sampleFor(entry, 6, entry.keyTypes.at(-1)), entry.id);
        const text = lines.join('\n');
        const { errors, run, story } = runScript(text, inspection);
        const lineCount = text.split(/\r\n?|\n/).length;
        assert.ok(errors.every((error) => error.line >= 1 && error.line <= lineCount));
        inspection.structure.check();
        if (story) {
          const last = new Player(inspection).frameAt({ run, step: Infinity });
          assert.equal(last.sentence, story.outcome);
        }
      });
      return fc.assert(property, fuzzing(40, 3000));
    });
  }
});
