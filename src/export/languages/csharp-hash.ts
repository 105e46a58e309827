// From a key to its position in C#, with either hash function. Arithmetic is marked as unchecked,
// for projects that check for overflow.
import {
  BUCKET_MULTIPLIER,
  MIX_MULTIPLIER,
  MIX_SHIFT,
  type UnsignedArray,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { pilotCode } from '../perfect-hash/pilot-code';
import type { PilotHash } from '../perfect-hash/pilot-hash';
import {
  binary,
  bracedFunction,
  bracedSyntax,
  camel,
  type WordSyntax,
} from '../perfect-hash/word-syntax';
import type { HashCode, KeywordPlan, Plan } from '../plan';
import { hex, widthFor, wrapItems, type Item, type Lines } from '../text';
import { checkEncodable, encodedText, unitAtBody, wordOfBytes } from './utf16-hash';

const UNSIGNED = { 8: 'byte', 16: 'ushort', 32: 'uint' };
const [LOW, HIGH] = ['unchecked((uint)key)', 'unchecked((uint)(key >> 32))'];

export function csharpTable(name: string, type: string, items: Iterable<Item>): Lines {
  return [`private static readonly ${type}[] ${name} = {`, wrapItems(items, '  '), '};', ''];
}

export function numberTable(name: string, items: UnsignedArray | number[]): Lines {
  return csharpTable(name, UNSIGNED[widthFor(items)], items);
}

function unitReader(plan: Plan): Lines {
  const head = `private static uint ${plan.name}Unit(string key, int at) {`;
  return [head, unitAtBody(plan, 'uint', 'key[at]'), '}', ''];
}

function stringHash({ name }: Plan, { seed, readsMiddle }: KeywordPlan): Lines {
  const unit = (at: string): string => `${name}Unit(key, ${at})`;
  const word = (first: string, second: string): string =>
    `${unit(first)} | (${unit(second)} << 16)`;
  return [
    '  int length = key.Length;',
    `  uint lone = length > 0 ? ${unit('0')} : 0;`,
    `  uint first = length < 2 ? lone : ${word('0', '1')};`,
    `  uint last = length < 2 ? lone : ${word('length - 2', 'length - 1')};`,
    `  uint front = unchecked(${name}Mix(0x${hex(seed)}u, first) + (uint)length);`,
    '  uint back = front;',
    readsMiddle && [
      '  for (int at = 2; at + 2 < length; at += 2) {',
      `    front = ${name}Mix(front, ${word('at', 'at + 1')});`,
      ['    back = unchecked(back + front);', '  }'],
    ],
    `  front = ${name}Mix(front, last);`,
  ];
}

export function keywordHashing(plan: Plan, hash: KeywordPlan): HashCode {
  const { name } = plan;
  const isText = plan.keys.type === 'string';
  return {
    definitions: [
      numberTable(`${name}Displacements`, hash.displacements),
      numberTable(`${name}Positions`, hash.positions),
      `private static uint ${name}Mix(uint state, uint word) {`,
      `  return unchecked((state ^ (state >> ${MIX_SHIFT}) ^ word) * 0x${hex(MIX_MULTIPLIER)}u);`,
      ['}', '', isText && unitReader(plan)],
    ],
    body: [
      isText
        ? stringHash(plan, hash)
        : [
            `  uint back = ${name}Mix(0x${hex(hash.seed)}u, ${LOW});`,
            `  uint front = ${name}Mix(back, ${HIGH});`,
          ],
      `  uint bucket = unchecked((front + back) * 0x${hex(BUCKET_MULTIPLIER)}u) >> ${hash.bucketShift};`,
      `  int position = (int)${name}Positions[(front >> ${hash.slotShift}) ^ ${name}Displacements[bucket]];`,
    ],
  };
}

function wordSyntaxFor({ name: prefix }: Plan): WordSyntax {
  const helper = (name: string): string => prefix + camel(`_${name}`);
  const declare = (name: string, value: string): string => `uint ${name} = ${value};`;
  return {
    ...bracedSyntax('>>'),
    helper,
    table: (name, items) => ({
      definition: numberTable(helper(name), items),
      at: (index) => `${helper(name)}[${index}]`,
    }),
    define: (name, parameters, body, result) =>
      bracedFunction(`private static uint ${name}(${parameters})`, body, result),
    wordParameter: (name) => `uint ${name}`,
    constant: declare,
    variable: declare,
    literal: (word) => `0x${hex(word >>> 0)}u`,
    times: (first, second) => `unchecked(${binary(first, '*', second)})`,
    text: {
      ...encodedText(prefix, 'byte[] bytes', 'bytes.Length', 'int'),
      lengthAsWord: '(uint)bytes.Length',
    },
  };
}

export function pilotHashing(plan: Plan, hash: PilotHash): HashCode {
  checkEncodable(plan, 'C#');
  const { name, keys, ignoresCase, storesKeys } = plan;
  const syntax = wordSyntaxFor(plan);
  const isText = keys.type === 'string';
  const readers = [
    `private static uint ${name}Byte(byte[] bytes, int at) {`,
    [unitAtBody(plan, 'uint', 'bytes[at]'), '}', ''],
    [`private static uint ${name}Word(byte[] bytes, int at) {`, wordOfBytes(syntax.text), '}', ''],
    ignoresCase && storesKeys && unitReader(plan),
  ];
  const args = isText ? 'global::System.Text.Encoding.UTF8.GetBytes(key)' : `${LOW}, ${HIGH}`;
  return {
    definitions: [pilotCode(plan, hash, syntax), isText && readers],
    body: [`  int position = (int)${name}Hash(${args});`],
  };
}
