// npm runs this before it packs the project, and after it has cloned it from a git URL.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { build, compile } from './lib/project.mjs';
import { root } from './lib/shell.mjs';

// In the middle of an install, the dependencies are there and must not be installed again.
if (existsSync(path.join(root, 'node_modules', 'esbuild'))) {
  compile();
} else {
  build();
}
