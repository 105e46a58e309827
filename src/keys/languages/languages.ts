// The languages that are read with a grammar.
import type { Dialect } from '../syntax/dialect';
import { cDialect, prepareC } from './c';
import { csharpDialect, hideDirectives } from './csharp';
import { goDialect } from './go';
import { javaDialect } from './java';
import { javascriptDialect } from './javascript';
import { pythonDialect } from './python';
import { rustDialect } from './rust';

export interface Language {
  /** The grammar is the file `tree-sitter-<grammar>.wasm`. */
  grammar: string;
  dialect: Dialect;
  /** The text as the grammar should see it, with every offset unchanged. */
  prepare?(text: string): string;
}

const cFamily: Language = { grammar: 'cpp', dialect: cDialect, prepare: prepareC };

export const languages = {
  typescript: { grammar: 'typescript', dialect: javascriptDialect },
  tsx: { grammar: 'tsx', dialect: javascriptDialect },
  javascript: { grammar: 'javascript', dialect: javascriptDialect },
  python: { grammar: 'python', dialect: pythonDialect },
  c: cFamily,
  cpp: cFamily,
  rust: { grammar: 'rust', dialect: rustDialect },
  go: { grammar: 'go', dialect: goDialect },
  java: { grammar: 'java', dialect: javaDialect },
  csharp: {
    grammar: 'c-sharp',
    dialect: csharpDialect,
    prepare: hideDirectives,
  },
} satisfies Record<string, Language>;
