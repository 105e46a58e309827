// From a key to its position in Rust, with either hash function.
import {
  BUCKET_MULTIPLIER,
  MIX_MULTIPLIER,
  MIX_SHIFT,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { pilotCode } from '../perfect-hash/pilot-code';
import type { PilotHash } from '../perfect-hash/pilot-hash';
import { bracedSyntax, indented, operand, type WordSyntax } from '../perfect-hash/word-syntax';
import type { HashCode, KeywordPlan, Plan } from '../plan';
import { hex, type Lines } from '../text';
import { numberTable, type Table } from './rust-tables';

const INDENT = '    ';

/** Helpers are named in snake case, whatever the lookup is called. */
export function helperOf({ name }: Plan, helper: string): string {
  return `${name.toLowerCase()}_${helper}`;
}

export function keyReaders(plan: Plan): Lines {
  const byte = (at: string): string => `${helperOf(plan, 'byte')}(key, ${at})`;
  return [
    ['#[inline(always)]', `const fn ${helperOf(plan, 'byte')}(key: &[u8], at: usize) -> u32 {`],
    [`    key[at]${plan.ignoresCase ? '.to_ascii_lowercase()' : ''} as u32`, '}', ''],
    ['#[inline(always)]', `const fn ${helperOf(plan, 'word')}(key: &[u8], at: usize) -> u32 {`],
    // The highest byte comes first, so that one bounds check serves all four.
    `    let upper = ${byte('at + 3')} << 24 | ${byte('at + 2')} << 16;`,
    [`    upper | ${byte('at + 1')} << 8 | ${byte('at')}`, '}', ''],
  ];
}

/** Defines `_ends`, which gives the first and the last word of a stretch of bytes. */
export function endsReader(plan: Plan): Lines {
  const [byte, word] = ['byte', 'word'].map(
    (helper) => (at: string) => `${helperOf(plan, helper)}(bytes, ${at})`,
  );
  return [
    ['#[rustfmt::skip]', '#[inline(always)]'],
    `const fn ${helperOf(plan, 'ends')}(bytes: &[u8], start: usize, length: usize) -> (u32, u32) {`,
    ['    match length {', '        0 => (0, 0),', '        1..=3 => {'],
    `            let short = ${byte('start')} | ${byte('start + length / 2')} << 8`,
    `                | ${byte('start + length - 1')} << 16;`,
    ['            (short, short)', '        }'],
    `        _ => (${word('start')}, ${word('start + length - 4')}),`,
    ['    }', '}', ''],
  ];
}

export function mixFunction(qualifier: string): Lines {
  return [
    `    ${qualifier}fn mix(state: u32, word: u32) -> u32 {`,
    `        (state ^ (state >> ${MIX_SHIFT}) ^ word).wrapping_mul(0x${hex(MIX_MULTIPLIER)})`,
    '    }',
  ];
}

export function integerHash({ seed }: KeywordPlan): Lines {
  return [
    `    let back = mix(0x${hex(seed)}, key as u32);`,
    '    let front = mix(back, (key >> 32) as u32);',
  ];
}

/** From `length`, `first` and `last` to `front` and `back`. `middle` mixes in the words between. */
export function stringHash({ seed, readsMiddle }: KeywordPlan, middle: Lines): Lines {
  const start = `mix(0x${hex(seed)}, first).wrapping_add(length as u32)`;
  return readsMiddle
    ? [
        `    let mut front = ${start};`,
        '    let mut back = front;',
        middle,
        '    let front = mix(front, last);',
      ]
    : [`    let back = ${start};`, '    let front = mix(back, last);'];
}

/** From `front` and `back` to `position`. */
export function placing(hash: KeywordPlan, displacements: Table, positions: Table): Lines {
  return [
    `    let bucket = front.wrapping_add(back).wrapping_mul(0x${hex(BUCKET_MULTIPLIER)}) >> ${hash.bucketShift};`,
    `    let slot = (front >> ${hash.slotShift}) as usize ^ ${displacements.at('bucket as usize')} as usize;`,
    `    let position = ${positions.at('slot')} as usize;`,
  ];
}

export function keywordHashing(plan: Plan, hash: KeywordPlan): HashCode {
  const prefix = plan.name.toUpperCase();
  const displacements = numberTable(`${prefix}_DISPLACEMENTS`, hash.displacements);
  const positions = numberTable(`${prefix}_POSITIONS`, hash.positions);
  const middle = [
    ['    let mut at = 4;', '    while at + 4 < length {'],
    `        front = mix(front, ${helperOf(plan, 'word')}(key, at));`,
    ['        back = back.wrapping_add(front);', '        at += 4;', '    }'],
  ];
  return {
    definitions: [displacements.definition, positions.definition],
    body: [
      mixFunction('const '),
      plan.keys.type === 'string' ? stringHash(hash, middle) : integerHash(hash),
      placing(hash, displacements, positions),
    ],
  };
}

function wordSyntaxFor(plan: Plan): WordSyntax {
  return {
    ...bracedSyntax('>>'),
    helper: (name) => helperOf(plan, name),
    local: (name) => name,
    table(name, items) {
      const { definition, at } = numberTable(`${plan.name}_${name}`.toUpperCase(), items);
      return { definition, at: (index) => `${at(`${operand(index)} as usize`)} as u32` };
    },
    define: (helper, parameters, body, result) => [
      ['#[rustfmt::skip]', '#[inline]', `const fn ${helper}(${parameters}) -> u32 {`],
      [indented([body, result], INDENT), '}', ''],
    ],
    wordParameter: (name) => `${name}: u32`,
    constant: (name, value) => `let ${name} = ${value};`,
    variable: (name, value) => `let mut ${name} = ${value};`,
    block: (keyword, condition, body) => [`${keyword} ${condition} {`, indented(body, INDENT), '}'],
    literal: (word) => `0x${hex(word >>> 0)}_u32`,
    plus: (first, second) => `${operand(first)}.wrapping_add(${second})`,
    times: (first, second) => `${operand(first)}.wrapping_mul(${second})`,
    rotateLeft: (word, places) => `${word}.rotate_left(${places})`,
    text: {
      parameters: 'key: &[u8]',
      length: 'key.len()',
      lengthAsWord: 'key.len() as u32',
      declareOffset: 'let mut at = 0;',
      byteAt: (offset) => `${helperOf(plan, 'byte')}(key, ${offset})`,
      wordAt: (offset) => `${helperOf(plan, 'word')}(key, ${offset})`,
    },
  };
}

export function pilotHashing(plan: Plan, hash: PilotHash): HashCode {
  const args = plan.keys.type === 'string' ? 'key' : 'key as u32, (key >> 32) as u32';
  return {
    definitions: pilotCode(plan, hash, wordSyntaxFor(plan)),
    body: [`    let position = ${helperOf(plan, 'hash')}(${args}) as usize;`],
  };
}
