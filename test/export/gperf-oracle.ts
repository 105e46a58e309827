// Runs many inputs through gperf and through ours, with one call of the compiler for each side.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { GperfFile } from '../../src/export/gperf/file';
import { readGperfInput } from '../../src/export/gperf/input';
import { writeGperf } from '../../src/export/gperf/output';
import { parseGperfArguments } from '../../src/export/gperf/settings';
import { runIn } from './toolchains';

/** Inputs and outputs are written with a character for each byte. */
export const bytes = (text) => Buffer.from(text, 'latin1');

export function generate(flags, input, name = 'in.gperf') {
  const file = new GperfFile(bytes(input), name, { isOnDisk: true });
  const read = readGperfInput(file, parseGperfArguments(flags).settings);
  const code = Buffer.from(writeGperf(file, read, flags)).toString('latin1');
  return { code, warnings: file.warnings };
}

function generateWithGperf(flags, input) {
  const { status, stdout, stderr } = spawnSync('gperf', flags, { input: bytes(input) });
  assert.equal(status, 0, `gperf ${flags.join(' ')}: ${stderr}\n${input}`);
  return stdout.toString('latin1');
}

const STRICT = ['-Wall', '-Wextra', '-Wshadow', '-Wno-missing-field-initializers', '-pedantic'];
const SIDES = {
  theirs: { write: generateWithGperf, warnings: ['-w'] },
  ours: { write: (flags, input) => generate(flags, input).code, warnings: [...STRICT, '-Werror'] },
};
const END_OF_CASE = '\n=====\n';

/**
 * What each case prints on each side. A case has flags and an input that defines `void RUN(void)`.
 * Every case is a translation unit, so that its names are its own.
 */
export function runOnBothSides(folder, cases) {
  const [theirs, ours] = Object.entries(SIDES).map(([name, side]) =>
    runSide(path.join(folder, name), side, cases),
  );
  return cases.map((_, at) => ({ theirs: theirs[at], ours: ours[at] }));
}

function runSide(folder, { write, warnings }, cases) {
  mkdirSync(folder, { recursive: true });
  const files = cases.map(({ flags, input, isCpp }, at) => {
    const name = `case${at}.${isCpp ? 'cc' : 'c'}`;
    const linkage = isCpp ? 'extern "C" void RUN(void);\n' : '';
    const renames = `#define RUN run${at}\n#define in_word_set lookup${at}\n#define Perfect_Hash Class${at}\n`;
    writeFileSync(path.join(folder, name), bytes(renames + linkage + write(flags, input)));
    return name;
  });
  const calls = cases.map(
    (_, at) => `{ void run${at}(void); run${at}(); fputs(${JSON.stringify(END_OF_CASE)}, out); }`,
  );
  const main = `#include <stdio.h>
    int main(void) {
      FILE *out = freopen("printed", "wb", stdout);
      ${calls.join('\n')}
      return 0;
    }\n`;
  writeFileSync(path.join(folder, 'main.c'), main);
  runIn(folder, ['cc', ...warnings, 'main.c', ...files]);
  runIn(folder, ['./a.out']);
  return readFileSync(path.join(folder, 'printed'), 'latin1').split(END_OF_CASE);
}
