// With a delimiter, the keys of source code or data are themselves lists.
import { Findings } from '../findings';
import type { ReadJob, Reading } from '../format';
import { patternOfSeparator, SPACES } from '../separators';
import { splitLiteral } from '../syntax/string-parts';

export function splitKeys(
  { source, findings: whole, separator = SPACES }: ReadJob,
  reading: Reading,
): { reading: Reading; findings: Findings } {
  const findings = new Findings(source);
  const separators = patternOfSeparator(separator);
  whole.texts.toArray().forEach((text, entry) => {
    const literal = { kind: whole.kindAt(entry), text, ...whole.spanAt(entry) };
    for (const part of splitLiteral(source.text, literal, { separators, trims: true })) {
      findings.add({ ...part, kind: 'bare' });
    }
  });
  findings.problems = whole.problems;
  return { findings, reading: { ...reading, foundNoList: findings.count === 0 } };
}
