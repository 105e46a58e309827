// From a key to its position in Java, with either hash function.
import {
  BUCKET_MULTIPLIER,
  MIX_MULTIPLIER,
  MIX_SHIFT,
  type UnsignedArray,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { pilotCode } from '../perfect-hash/pilot-code';
import type { PilotHash } from '../perfect-hash/pilot-hash';
import { bracedFunction, bracedSyntax, camel, type WordSyntax } from '../perfect-hash/word-syntax';
import type { HashCode, KeywordPlan, Plan } from '../plan';
import { hex, type Lines } from '../text';
import { charTable, type JavaTables } from './java-tables';
import {
  checkEncodable,
  encodedText,
  unitAtBody,
  utf16Hash,
  wordOfBytes,
  type Utf16Syntax,
} from './utf16-hash';

export const SYNTAX: Utf16Syntax = {
  constant: 'int',
  variable: 'int',
  length: 'key.length()',
  wrap: (sum) => sum,
};

const [LOW, HIGH] = ['(int) key', '(int) (key >> 32)'];

function unitReader(plan: Plan): Lines {
  return [
    'private static int unitAt(String key, int at) {',
    unitAtBody(plan, 'int', 'key.charAt(at)'),
    '}',
    '',
  ];
}

export function keywordHashing(plan: Plan, hash: KeywordPlan, tables: JavaTables): HashCode {
  const isText = plan.keys.type === 'string';
  return {
    definitions: [
      tables.table('DISPLACEMENTS', 'int', hash.displacements),
      tables.table('POSITIONS', 'int', hash.positions),
      'private static int mix(int state, int word) {',
      `  return (state ^ (state >>> ${MIX_SHIFT}) ^ word) * 0x${hex(MIX_MULTIPLIER)};`,
      ['}', '', isText && unitReader(plan)],
    ],
    body: [
      isText
        ? utf16Hash(hash, SYNTAX)
        : [`  int back = mix(0x${hex(hash.seed)}, ${LOW});`, `  int front = mix(back, ${HIGH});`],
      `  int bucket = ((front + back) * 0x${hex(BUCKET_MULTIPLIER)}) >>> ${hash.bucketShift};`,
      `  int position = POSITIONS[(front >>> ${hash.slotShift}) ^ DISPLACEMENTS[bucket]];`,
    ],
  };
}

function wordSyntaxFor({ name: prefix }: Plan, tables: JavaTables): WordSyntax {
  const declare = (name: string, value: string): string => `int ${name} = ${value};`;
  return {
    ...bracedSyntax('>>>'),
    helper: (name) => prefix + camel(`_${name}`),
    table(words: string, items: UnsignedArray) {
      const name = words.toUpperCase();
      // As an array of int, the pilots would take four times their room.
      return items.BYTES_PER_ELEMENT === 1
        ? { definition: charTable(name, items), at: (index) => `${name}.charAt(${index})` }
        : { definition: tables.table(name, 'int', items), at: (index) => `${name}[${index}]` };
    },
    define: (helper, parameters, body, result) =>
      bracedFunction(`private static int ${helper}(${parameters})`, body, result),
    wordParameter: (name) => `int ${name}`,
    constant: declare,
    variable: declare,
    text: encodedText(prefix, 'byte[] bytes', 'bytes.length', 'int'),
  };
}

export function pilotHashing(plan: Plan, hash: PilotHash, tables: JavaTables): HashCode {
  checkEncodable(plan, 'Java');
  const { name, keys, ignoresCase, storesKeys } = plan;
  const syntax = wordSyntaxFor(plan, tables);
  const isText = keys.type === 'string';
  const comparesUnits = ignoresCase && storesKeys;
  const readers = [
    `private static int ${name}Byte(byte[] bytes, int at) {`,
    [unitAtBody(plan, 'int', 'bytes[at] & 0xff'), '}', ''],
    [`private static int ${name}Word(byte[] bytes, int at) {`, wordOfBytes(syntax.text), '}', ''],
  ];
  const args = isText ? 'key.getBytes(java.nio.charset.StandardCharsets.UTF_8)' : `${LOW}, ${HIGH}`;
  return {
    definitions: [
      pilotCode(plan, hash, syntax),
      isText && readers,
      comparesUnits && unitReader(plan),
    ],
    body: [
      comparesUnits && '  int length = key.length();',
      `  int position = ${name}Hash(${args});`,
    ],
  };
}
