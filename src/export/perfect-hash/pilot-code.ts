// The lookup of the default perfect hash, in any language. It follows `default-hash.ts` and
// `geometry.ts` line by line, and the tests hold it to their slots.
import { GOLDEN_STEP } from '../../structures/core/bits';
import {
  BACK_MULTIPLIER,
  BACK_ROTATION,
  FINAL_BACK_MULTIPLIER,
  FINAL_FRONT_MULTIPLIER,
  FRONT_MULTIPLIER,
  FRONT_ROTATION,
} from '../../structures/hash-functions/default-hash';
import { SHIFT_BITS, SLOT_MULTIPLIER } from '../../structures/static-hashing/perfect-hash/geometry';
import type { Plan } from '../plan';
import type { Lines } from '../text';
import type { PilotHash } from './pilot-hash';
import { binary, type WordSyntax, type WordTable } from './word-syntax';

const TABLES = {
  firstSlots: 'first_slots',
  firstBuckets: 'first_buckets',
  firstSpares: 'first_spares',
  pilots: 'pilots',
  holes: 'holes',
  positions: 'positions',
} as const;

type TableName = keyof typeof TABLES;

/**
 * Defines the helper `hash`, which gives some position for any key, or without stored keys its
 * slot. It takes a string as `syntax.text` says, and an integer as its low and its high word.
 */
export function pilotCode(plan: Plan, hash: PilotHash, syntax: WordSyntax): Lines {
  return new PilotWriter(plan, hash, syntax).write();
}

class PilotWriter {
  private readonly tables = new Map<TableName, WordTable>();

  constructor(
    private readonly plan: Plan,
    private readonly hash: PilotHash,
    private readonly syntax: WordSyntax,
  ) {}

  write(): Lines {
    const { keys } = this.plan;
    const helpers = [
      this.laneSteps(),
      this.scale(),
      this.bucket(),
      this.slot(),
      this.finish(),
      keys.type === 'string' ? this.stringHash() : this.integerHash(keys.isUnsigned),
    ];
    return [Array.from(this.tables.values(), ({ definition }) => definition), helpers];
  }

  /** A table is written only if it is read. */
  private item(name: TableName, index: string): string {
    const table = this.tables.get(name) ?? this.syntax.table(TABLES[name], this.hash[name]);
    this.tables.set(name, table);
    return table.at(index);
  }

  private call(helper: string, ...args: string[]): string {
    return `${this.syntax.helper(helper)}(${args.join(', ')})`;
  }

  private define(helper: string, parameters: string[], body: Lines, result: string): Lines {
    const { syntax } = this;
    const declared = parameters.map((name) => syntax.wordParameter(name)).join(', ');
    return syntax.define(syntax.helper(helper), declared, body, result);
  }

  private timesConstant(word: string, constant: number): string {
    return this.syntax.times(word, this.syntax.literal(constant));
  }

  private laneSteps(): Lines {
    const { constant, plus, rotateLeft } = this.syntax;
    const step = (mixed: string, multiplier: number, rotation: number): [Lines, string] => [
      [constant('mixed', this.timesConstant(mixed, multiplier))],
      rotateLeft('mixed', rotation),
    ];
    return [
      this.define(
        'step_front',
        ['front', 'word'],
        ...step('front ^ word', FRONT_MULTIPLIER, FRONT_ROTATION),
      ),
      this.define(
        'step_back',
        ['back', 'front'],
        ...step(plus('back', 'front'), BACK_MULTIPLIER, BACK_ROTATION),
      ),
    ];
  }

  private scale(): Lines {
    const { shiftRight, times } = this.syntax;
    return this.define(
      'scale',
      ['fraction', 'count'],
      [],
      shiftRight(times('fraction', 'count'), 16),
    );
  }

  private bucket(): Lines {
    const { constant, shiftRight } = this.syntax;
    const body = [
      constant('square', this.call('scale', 'linear', 'linear')),
      constant('cube', this.call('scale', 'square', 'linear')),
      constant('skewed', shiftRight('15 * (square + cube) + 2 * linear', 5)),
    ];
    return this.define(
      'bucket_of',
      ['linear', 'count'],
      body,
      this.call('scale', 'skewed', 'count'),
    );
  }

  /** Declares where the part's share of a table starts and ends, and gives those names. */
  private share(table: TableName, noun: string): { lines: Lines; first: string; count: string } {
    const { constant, local } = this.syntax;
    const [first, end] = [local(`first_${noun}`), local(`end_${noun}`)];
    const lines = [
      constant(first, this.item(table, 'part')),
      constant(end, this.item(table, 'part + 1')),
    ];
    return { lines, first, count: `${end} - ${first}` };
  }

  private slot(): Lines {
    const { block, constant, local, shiftRight, statement, variable } = this.syntax;
    const slots = this.share('firstSlots', 'slot');
    const buckets = this.share('firstBuckets', 'bucket');
    const spares = this.share('firstSpares', 'spare');
    const [keyCount, slotCount] = [local('key_count'), local('slot_count')];
    const group = this.timesConstant(shiftRight('pilot', SHIFT_BITS), GOLDEN_STEP);
    const baseSlot = this.call('scale', shiftRight('mixed', 16), slotCount);
    const body = [
      constant('part', this.call('scale', 'high & 0xffff', `${this.hash.firstSlots.length - 1}`)),
      [slots.lines, buckets.lines, spares.lines],
      constant(keyCount, slots.count),
      constant(slotCount, `${keyCount} + ${spares.count}`),
      constant('bucket', this.call('bucket_of', shiftRight('high', 16), buckets.count)),
      constant('pilot', this.item('pilots', `${buckets.first} + bucket`)),
      constant('mixed', this.timesConstant(binary('low', '^', group), SLOT_MULTIPLIER)),
      variable('slot', `${baseSlot} + (pilot & ${2 ** SHIFT_BITS - 1})`),
      block('if', `slot >= ${slotCount}`, [statement(`slot %= ${slotCount}`)]),
      block('if', `slot >= ${keyCount}`, [
        statement(`slot = ${this.item('holes', `${spares.first} + slot - ${keyCount}`)}`),
      ]),
    ];
    return this.define('slot_of', ['high', 'low'], body, `${slots.first} + slot`);
  }

  private finish(): Lines {
    const { constant, local, rotateLeft, shiftRight } = this.syntax;
    const [lastFront, lastBack, mixedFront, mixedBack] = [
      'last_front',
      'last_back',
      'mixed_front',
      'mixed_back',
    ].map(local);
    const turned = binary(lastBack, '^', rotateLeft(mixedFront, 16));
    const body = [
      constant(lastFront, this.call('step_front', 'front', 'last')),
      constant(lastBack, this.call('step_back', 'back', lastFront)),
      constant(
        mixedFront,
        this.timesConstant(`${lastFront} ^ ${lastBack}`, FINAL_FRONT_MULTIPLIER),
      ),
      constant(mixedBack, this.timesConstant(turned, FINAL_BACK_MULTIPLIER)),
      constant('high', binary(mixedBack, '^', shiftRight(mixedBack, 16))),
      constant('low', binary(mixedFront, '^', this.timesConstant('high', GOLDEN_STEP))),
    ];
    const slot = this.call('slot_of', 'high', 'low');
    const result = this.plan.storesKeys ? this.item('positions', slot) : slot;
    return this.define('finish', ['front', 'back', 'last'], body, result);
  }

  private stringHash(): Lines {
    const { block, define, helper, literal, statement, text, variable } = this.syntax;
    const { length, byteAt, wordAt } = text;
    const shortWord = `${byteAt('0')} | (${byteAt(`${length} >> 1`)} << 8) | (${byteAt(`${length} - 1`)} << 16)`;
    const body = [
      variable('front', literal(this.hash.seed)),
      variable('back', this.timesConstant(binary('front', '^', text.lengthAsWord), GOLDEN_STEP)),
      variable('last', literal(0)),
      text.declareOffset,
      block('while', `at + 4 < ${length}`, [
        statement(`front = ${this.call('step_front', 'front', wordAt('at'))}`),
        statement(`back = ${this.call('step_back', 'back', 'front')}`),
        statement('at += 4'),
      ]),
      block('if', `${length} >= 4`, [statement(`last = ${wordAt(`${length} - 4`)}`)]),
      block(
        'if',
        `${length} < 4`,
        block('if', `${length} > 0`, [statement(`last = ${shortWord}`)]),
      ),
    ];
    return define(
      helper('hash'),
      text.parameters,
      body,
      this.call('finish', 'front', 'back', 'last'),
    );
  }

  private integerHash(isUnsigned: boolean): Lines {
    const { constant, literal, shiftRight } = this.syntax;
    // In place of a length, an integer has -1, or -2 if it is negative.
    const tagged = ~this.hash.seed;
    const back = isUnsigned
      ? literal(Math.imul(tagged, GOLDEN_STEP))
      : this.timesConstant(binary(shiftRight('high', 31), '^', literal(tagged)), GOLDEN_STEP);
    const body = [
      constant('front', this.call('step_front', literal(this.hash.seed), 'low')),
      constant('back', back),
    ];
    const result = this.call('finish', 'front', this.call('step_back', 'back', 'front'), 'high');
    return this.define('hash', ['low', 'high'], body, result);
  }
}
