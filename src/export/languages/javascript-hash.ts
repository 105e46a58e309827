// From a key to its position in JavaScript and TypeScript, with either hash function.
import {
  BUCKET_MULTIPLIER,
  MIX_MULTIPLIER,
  MIX_SHIFT,
  type UnsignedArray,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { pilotCode } from '../perfect-hash/pilot-code';
import type { PilotHash } from '../perfect-hash/pilot-hash';
import { bracedFunction, bracedSyntax, camel, type WordSyntax } from '../perfect-hash/word-syntax';
import type { HashCode, KeywordPlan, Plan, Values } from '../plan';
import { hex, widthFor, wrapItems, type Lines } from '../text';
import { encodedText, unitAtBody, utf16Hash, wordOfBytes, type Utf16Syntax } from './utf16-hash';

export const SYNTAX: Utf16Syntax = {
  constant: 'const',
  variable: 'let',
  length: 'key.length',
  wrap: (sum) => `(${sum}) | 0`,
};

/** What TypeScript adds to JavaScript. */
export interface Typing {
  typed: (type: string) => string;
  /** For an index that is known to be in range, which `noUncheckedIndexedAccess` cannot know. */
  at: (table: string, index: string) => string;
}

/** Integers are numbers if all of them are exact as numbers, and otherwise bigints. */
export function typeOf({ type, items }: Plan['keys'] | Values): 'string' | 'number' | 'bigint' {
  if (type === 'string') {
    return type;
  }
  return items.every((item) => Number.isSafeInteger(Number(item))) ? 'number' : 'bigint';
}

function numberTable(name: string, items: UnsignedArray): Lines {
  return [`const ${name} = new Uint${widthFor(items)}Array([`, wrapItems(items, '  '), ']);', ''];
}

function halvesOfKey({ keys }: Plan): [low: string, high: string] {
  return typeOf(keys) === 'bigint'
    ? ['Number(BigInt.asIntN(32, key))', 'Number(key >> 32n)']
    : ['key', 'Math.floor(key / 2 ** 32)'];
}

function unitReader(plan: Plan, { typed }: Typing): Lines {
  return [
    `function unitAt(key${typed('string')}, at${typed('number')})${typed('number')} {`,
    [unitAtBody(plan, 'const', 'key.charCodeAt(at)'), '}', ''],
  ];
}

export function keywordHashing(plan: Plan, hash: KeywordPlan, typing: Typing): HashCode {
  const number = typing.typed('number');
  const isText = plan.keys.type === 'string';
  const [low, high] = halvesOfKey(plan);
  const slot = `(front >>> ${hash.slotShift}) ^ ${typing.at('DISPLACEMENTS', 'bucket')}`;
  return {
    definitions: [
      numberTable('DISPLACEMENTS', hash.displacements),
      numberTable('POSITIONS', hash.positions),
      `function mix(state${number}, word${number})${number} {`,
      `  return Math.imul(state ^ (state >>> ${MIX_SHIFT}) ^ word, 0x${hex(MIX_MULTIPLIER)});`,
      ['}', '', isText && unitReader(plan, typing)],
    ],
    body: [
      isText
        ? utf16Hash(hash, SYNTAX)
        : [
            `  const back = mix(0x${hex(hash.seed)}, ${low});`,
            `  const front = mix(back, ${high});`,
          ],
      `  const bucket = Math.imul(front + back, 0x${hex(BUCKET_MULTIPLIER)}) >>> ${hash.bucketShift};`,
      `  const position = ${typing.at('POSITIONS', slot)};`,
    ],
  };
}

function wordSyntaxFor({ name: prefix }: Plan, { typed, at }: Typing): WordSyntax {
  const helper = (name: string): string => prefix + camel(`_${name}`);
  const parameters = `bytes${typed('Uint8Array')}, length${typed('number')}`;
  return {
    ...bracedSyntax('>>>'),
    helper,
    table: (name, items) => ({
      definition: numberTable(helper(name), items),
      at: (index) => at(helper(name), index),
    }),
    define: (name, declared, body, result) =>
      bracedFunction(`function ${name}(${declared})${typed('number')}`, body, result),
    wordParameter: (name) => `${name}${typed('number')}`,
    constant: (name, value) => `const ${name} = ${value};`,
    variable: (name, value) => `let ${name} = ${value};`,
    times: (first, second) => `Math.imul(${first}, ${second})`,
    text: encodedText(prefix, parameters, 'length', 'let'),
  };
}

/** TextEncoder is not in every runtime, and would replace half a surrogate pair. */
function encoder({ name }: Plan, { typed }: Typing): Lines {
  const buffer = `${name}Buffer`;
  return [
    [`let ${buffer} = new Uint8Array(256);`, ''],
    `/** Puts the key's UTF-8 into the buffer, and returns its length. */`,
    `function ${name}Encode(key${typed('string')})${typed('number')} {`,
    `  if (${buffer}.length < 3 * key.length) ${buffer} = new Uint8Array(3 * key.length);`,
    [
      `  const bytes = ${buffer};`,
      '  let length = 0;',
      '  for (let at = 0; at < key.length; at++) {',
    ],
    '    const code = key.codePointAt(at) ?? 0;',
    ['    if (code < 0x80) {', '      bytes[length++] = code;', '      continue;', '    }'],
    '    let following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;',
    '    if (following === 3) at++;',
    '    bytes[length++] = (0xff80 >> following) | (code >> (6 * following));',
    '    while (following-- > 0) bytes[length++] = 0x80 | ((code >> (6 * following)) & 0x3f);',
    ['  }', '  return length;', '}', ''],
  ];
}

export function pilotHashing(plan: Plan, hash: PilotHash, typing: Typing): HashCode {
  const { name, keys, ignoresCase, storesKeys } = plan;
  const syntax = wordSyntaxFor(plan, typing);
  const definitions = pilotCode(plan, hash, syntax);
  if (keys.type === 'integer') {
    return {
      definitions,
      body: [`  const position = ${name}Hash(${halvesOfKey(plan).join(', ')});`],
    };
  }
  const { typed, at } = typing;
  const signature = `(bytes${typed('Uint8Array')}, at${typed('number')})${typed('number')} {`;
  const comparesUnits = ignoresCase && storesKeys;
  return {
    definitions: [
      [definitions, encoder(plan, typing)],
      [`function ${name}Byte${signature}`, unitAtBody(plan, 'const', at('bytes', 'at')), '}', ''],
      [`function ${name}Word${signature}`, wordOfBytes(syntax.text), '}', ''],
      comparesUnits && unitReader(plan, typing),
    ],
    body: [
      comparesUnits && '  const length = key.length;',
      `  const byteLength = ${name}Encode(key);`,
      `  const position = ${name}Hash(${name}Buffer, byteLength);`,
    ],
  };
}
