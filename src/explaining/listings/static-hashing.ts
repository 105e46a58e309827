// Lookups only. The builds are searches that a few lines would not do justice to.
import type { OptionValues } from '../../structures/core/options';
import { line, script, type Line, type Scripts } from './script';

/** For a table that compares the key also when it is asked only for the slot. */
function comparingLookups(lines: (missing: string) => Line[], holder: string): Scripts {
  return {
    has: script('Find', lines('false'), line(`return whether ${holder} holds key`, 'probe')),
    index: script(
      'Index',
      lines('−1'),
      line(`if ${holder} holds key: return slot`, 'probe'),
      line('return −1'),
    ),
  };
}

function pilotLines(): Line[] {
  return [line('pilot = pilots[bucket of h]', 'bucket'), line('slot = mix(h, pilot)')];
}

function seedLines(): Line[] {
  return [
    line('seed = seeds[bucket of h]', 'bucket'),
    line('while seed is 0:'),
    line('  go to the next level, and remix h', 'bump'),
    line('  seed = seeds[bucket of h]', 'later bucket'),
    line('slot = slice of h + mix(h, seed)'),
  ];
}

export function perfectHashScripts({ smallest }: OptionValues): Scripts {
  const toSlot = [
    line('h = hash(key)', 'compute'),
    ...(smallest ? seedLines() : pilotLines()),
    line('if it is a spare slot:'),
    line('  slot = the one that it points to', 'spare slot'),
  ];
  return {
    has: script('Find', toSlot, line('return whether slot holds key', 'probe')),
    index: script('Index', toSlot, line('return slot')),
  };
}

export function keywordScripts(): Scripts {
  const toPosition = (): Line[] => [
    line('base, bucket = hash(key)', 'compute'),
    line('slot = base xor number[bucket]', 'bucket'),
    line('p = position[slot]', 'position'),
  ];
  return comparingLookups(toPosition, 'list[p]');
}

export function fksScripts(): Scripts {
  const toSlot = (missing: string): Line[] => [
    line('b = bucket of key, by the first hash', 'compute'),
    line('read the table and the hash of b', 'bucket'),
    line(`if b has no table: return ${missing}`),
    line('slot = its hash of key, in that table'),
  ];
  return comparingLookups(toSlot, 'slot');
}
