// Writes keyscope.vsix. `--address` names where the checkout's files are published, and `--images`
// where its pictures are, if that differs.
import { parseArgs } from 'node:util';
import { packageExtension } from './lib/project.mjs';

const text = { type: 'string' };
const { values } = parseArgs({ options: { address: text, images: text, out: text } });

packageExtension(values);
