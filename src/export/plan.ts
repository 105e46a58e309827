// All that a language needs to know to write a lookup.
import type { RecordField } from '../keys/findings';
import { findCodeHash, inputOfInteger, inputOfUnits, type CodeHash } from './code-hash';
import type { KeyEnum } from './enum-members';
import { bytesOf, largestOf, type Lines } from './text';

export type Values = { type: 'string'; items: string[] } | { type: 'integer'; items: bigint[] };

/** One expression, or the fields of a record. */
export type CodeValue = string | RecordField[];

export interface CodeValues {
  type: 'code';
  typeName: string;
  items: CodeValue[];
}

export interface StringKeys {
  type: 'string';
  /** In lower case, if case is ignored. */
  items: string[];
  /** In the units that the language reads. */
  shortest: number;
  longest: number;
}

export interface IntegerKeys {
  type: 'integer';
  items: bigint[];
  isUnsigned: boolean;
}

export interface Plan {
  /** Sentences for the top of the file. */
  header: string[];
  name: string;
  /** The name of the output file without its ending, if there is one. */
  fileName?: string;
  packageName?: string;
  keys: StringKeys | IntegerKeys;
  /** The keys as they are written, if case is ignored and that differs. */
  spellings?: string[];
  /** At most one of these two. */
  values?: Values;
  codeValues?: CodeValues;
  keyEnum?: KeyEnum;
  /** Headers in C and C++, and elsewhere lines that import. */
  includes: string[];
  /** There are keys, and they are stored, so that a position leads to its key. */
  givesKeys: boolean;
  /** The code as the first release wrote it, against which older files are checked. */
  isFirstEdition: boolean;
  ignoresCase: boolean;
  /** Without them, a key outside the list gets some key's position. */
  storesKeys: boolean;
  hash: CodeHash;
}

export interface Language {
  /** What a string is made of there. */
  units: 'bytes' | 'utf-16';
  /** Names that the function cannot have: keywords, and those that the code needs for itself. */
  reserved: string;
  write(plan: Plan): Lines;
}

export function foldCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

export function planStrings(
  items: string[],
  units: Language['units'],
): { keys: StringKeys; hash: CodeHash } {
  const inputs = items.map((key) =>
    units === 'bytes'
      ? inputOfUnits(bytesOf(key), 4)
      : inputOfUnits(
          key.split('').map((unit) => unit.charCodeAt(0)),
          2,
        ),
  );
  const lengths = inputs.map(({ length }) => length);
  const longest = largestOf(lengths);
  const shortest = lengths.reduce((least, length) => Math.min(least, length), longest);
  return {
    keys: { type: 'string', items, shortest, longest },
    hash: findCodeHash(inputs),
  };
}

export function planIntegers(items: bigint[]): { keys: IntegerKeys; hash: CodeHash } {
  const isUnsigned = items.some((key) => key >= 2n ** 63n);
  return {
    keys: { type: 'integer', items, isUnsigned },
    hash: findCodeHash(items.map(inputOfInteger)),
  };
}

/** The comment on the lookup function. `none` is what it gives for a stranger. */
export function contractOf({ storesKeys, ignoresCase }: Plan, none: string): string {
  const position = `The position of the key in the list${ignoresCase ? ', in any ASCII case' : ''}`;
  return storesKeys
    ? `${position}, or ${none}.`
    : `${position}. Any other key gets some key's position.`;
}

export function anyValuesOf({ values, codeValues }: Plan): (Values | CodeValues)[] {
  return [values, codeValues].filter((candidate) => candidate !== undefined);
}

export function importLines({ includes }: Plan): Lines {
  return includes.length > 0 ? [includes, ''] : [];
}
