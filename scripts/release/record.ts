// Records what a release offers, from a built checkout of it: this one, or the one that is named.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { missingFrom, RELEASED_SURFACE, surfaceOf, type Surface } from './surface';

async function record(checkout: string): Promise<void> {
  const surface = await surfaceOf(checkout);
  const earlier = existsSync(RELEASED_SURFACE) ? readFileSync(RELEASED_SURFACE, 'utf8') : '{}';
  const missing = missingFrom(surface, JSON.parse(earlier) as Surface);
  if (missing.length > 0) {
    throw new Error(`This release lacks what an earlier one had:\n${missing.join('\n')}`);
  }
  const lines = Object.entries(surface).map(
    ([subject, details]) => `  ${JSON.stringify(subject)}: ${JSON.stringify(details)}`,
  );
  writeFileSync(RELEASED_SURFACE, `{\n${lines.join(',\n')}\n}\n`);
}

record(path.resolve(process.argv[2] ?? '.')).catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
