// Which format a text is in, when the user has not said.
import type { FormatName, ReadJob } from './format';
import { insideBrackets, spansToRead } from './formats/plain';
import { spanOfAll, textOf } from './span';

const SAMPLE_LENGTH = 20_000;

/** `= [`, `["`, `("`: a literal list starts here. */
const OPENS_LIST = /(?:^|[=(:\s])[[{(]\s*["'`]|=\s*[[{(]\s*-?\d/;
const QUOTED_LINE = /^["'`].*["'`]\s*[,;]?$|^["'`].*,$/;

export function detectFormat(job: ReadJob): FormatName {
  const { text } = job.source;
  const spans = spansToRead(job);
  const sample = spans
    .slice(0, 100)
    .map((span) => textOf(text, span).trimStart().slice(0, SAMPLE_LENGTH))
    .join('\n');
  const lines = sample
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter(Boolean);
  if (
    OPENS_LIST.test(sample) ||
    (lines.length > 0 && lines.every((line) => QUOTED_LINE.test(line)))
  ) {
    return 'quoted';
  }
  const continues = lines.slice(0, -1).every((line) => /[,;]$/.test(line));
  return continues || insideBrackets(text, spanOfAll(spans)) ? 'list' : 'lines';
}
