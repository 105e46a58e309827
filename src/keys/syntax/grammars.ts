// Loads tree-sitter and each grammar when it is first needed.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { Parser } from '@vscode/tree-sitter-wasm';

const PACKAGE = '@vscode/tree-sitter-wasm';

const parsers = new Map<string, Promise<Parser>>();
let runtime: Promise<typeof import('@vscode/tree-sitter-wasm')> | undefined;

/** The build copies the files beside the bundle. Unbundled, they are in the package. */
function wasmPath(name: string): string {
  const beside = path.join(__dirname, 'grammars', name);
  return existsSync(beside) ? beside : path.join(path.dirname(require.resolve(PACKAGE)), name);
}

async function loadRuntime(): Promise<typeof import('@vscode/tree-sitter-wasm')> {
  const { default: treeSitter } = await import('@vscode/tree-sitter-wasm');
  await treeSitter.Parser.init({ locateFile: wasmPath });
  return treeSitter;
}

async function loadParser(grammar: string): Promise<Parser> {
  const { Parser, Language } = await (runtime ??= loadRuntime());
  const language = await Language.load(await readFile(wasmPath(`tree-sitter-${grammar}.wasm`)));
  return new Parser().setLanguage(language);
}

export function parserFor(grammar: string): Promise<Parser> {
  const parser = parsers.get(grammar) ?? loadParser(grammar);
  parsers.set(grammar, parser);
  return parser;
}
