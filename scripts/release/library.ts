// What a build's library offers: its exports, their members, and the catalog.
import { createRequire } from 'node:module';
import path from 'node:path';
import ts from 'typescript';
import type { OptionSpec } from '../../src/structures/core/options';

type Library = typeof import('../../src/structures');

export function libraryIn(checkout: string): Library {
  return createRequire(path.join(checkout, 'package.json'))('./dist/library.js') as Library;
}

function isPublic({ valueDeclaration, name }: ts.Symbol): boolean {
  const flags = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0;
  const isOwn = valueDeclaration?.getSourceFile().fileName.includes('/dist/types/') ?? false;
  return (
    isOwn && !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier) && /^[a-z]/i.test(name)
  );
}

/** From the declarations, since at run time types are gone and private members look public. */
function declaredFacts(checkout: string): string[] {
  const index = path.join(checkout, 'dist', 'types', 'index.d.ts');
  const program = ts.createProgram([index], { types: [], lib: ['lib.es2022.d.ts'] });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(index);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) {
    throw new Error(`${index} is not built.`);
  }
  const membersOf = (type: ts.Type): string[] =>
    type
      .getProperties()
      .filter(isPublic)
      .map(({ name }) => name);
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias;
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const statics = membersOf(checker.getTypeOfSymbol(symbol)).map((name) => `static ${name}`);
    const members = [...membersOf(checker.getDeclaredTypeOfSymbol(symbol)), ...statics];
    return ['declared', ...members].map((member) => `export ${exported.name}: ${member}`);
  });
}

function optionFacts(option: OptionSpec): string[] {
  return [
    option.kind,
    `default ${option.default ?? 'chosen'}`,
    ...('choices' in option ? option.choices.map((choice) => `choice ${choice}`) : []),
    ...('min' in option ? [`from ${option.min}`, `to ${option.max}`] : []),
  ];
}

export function libraryFacts(checkout: string): string[] {
  const library = libraryIn(checkout);
  return [
    ...Object.keys(library).map((name) => `export ${name}: value`),
    ...declaredFacts(checkout),
    ...library.catalog.flatMap(({ id, keyTypes, operations, options }) => [
      ...keyTypes.map((type) => `structure ${id}: ${type} keys`),
      ...operations.map((operation) => `structure ${id}: ${operation}`),
      ...options.flatMap((option) =>
        optionFacts(option).map((fact) => `option ${id}.${option.name}: ${fact}`),
      ),
    ]),
  ];
}
