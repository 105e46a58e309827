// All that a language needs to know to write a lookup.
import type { RecordField } from '../keys/findings';
import type { KeywordHash } from '../structures/static-hashing/keyword-table/keyword-hash';
import type { KeyEnum } from './enum-members';
import type { PilotHash } from './perfect-hash/pilot-hash';
import type { Lines } from './text';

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
  hash: KeywordPlan | PilotHash;
}

export interface KeywordPlan extends KeywordHash {
  kind: 'keyword-table';
}

/** How one of the two hash functions leads from `key` to `position`. */
export interface HashCode {
  /** Tables and helpers. */
  definitions: Lines;
  /** The first statements of the lookup. */
  body: Lines;
}

export interface Language {
  /** Names that the function cannot have: keywords, and those that the code needs for itself. */
  reserved: string;
  write(plan: Plan): Lines;
  /** Declarations, and the tables and code, which include them from `headerPath`. */
  writeApart?(plan: Plan, headerPath: string): { header: Lines; source: Lines };
}

export function foldCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** The comment on the lookup function. `none` is what it gives for a stranger. */
export function contractOf({ storesKeys, ignoresCase, hash }: Plan, none: string): string {
  const anyCase = ignoresCase ? ', in any ASCII case' : '';
  if (hash.kind === 'perfect-hash' && !storesKeys) {
    return `The slot of the key${anyCase}. Any other key gets some key's slot.`;
  }
  const position = `The position of the key in the list${anyCase}`;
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
