// From a list and the settings to a plan.
import type { KeyList } from '../keys/key-list';
import { EXPORT_LANGUAGES, type ExportSettings } from '../protocol/exporting';
import { countOf } from '../wording/wording';
import { DistinctKeys } from '../structures/core/distinct-keys';
import { RefusalError } from '../structures/core/errors';
import { quoteKey, type Key } from '../structures/core/key';
import type { Units } from '../structures/static-hashing/keyword-table/key-words';
import { KeywordTable } from '../structures/static-hashing/keyword-table/keyword-table';
import { codeValuesOf } from './code-values';
import { enumOf } from './enum-members';
import { headerOf, type Origin } from './header';
import { findPilotHash } from './perfect-hash/pilot-hash';
import { foldCase, type IntegerKeys, type Plan } from './plan';
import { checkSettings, DEFAULT_NAME } from './settings';
import { valuesOf } from './values';

const MOST_KEYS = 1_000_000;

export function planFor(
  list: KeyList,
  settings: ExportSettings,
  origin: Origin,
  isFirstEdition = false,
): Plan {
  checkSettings(settings);
  checkList(list);
  const { valueType, functionOnly } = settings;
  const written = list.keys.map(String);
  const ignoresCase = list.type === 'string' && settings.ignoreCase === true;
  const stored = ignoresCase ? foldedKeys(list) : written;
  const keys: Plan['keys'] =
    list.type === 'string' ? { type: 'string', items: stored } : integerKeys(list);
  const hasKeys = written.length > 0;
  // The first release took no values from a row of calls.
  const hasValues = !(isFirstEdition && list.reading.isImplied);
  const values = hasValues ? valuesOf(list, isFirstEdition) : undefined;
  const plan = {
    header: headerOf(written.length, settings, origin),
    name: settings.name ?? DEFAULT_NAME,
    fileName: /([^/\\]*)\.\w+$/.exec(settings.output ?? '')?.[1],
    packageName: settings.package,
    keys,
    spellings: stored.some((key, position) => key !== written[position]) ? written : undefined,
    values: valueType === undefined ? values : undefined,
    codeValues: valueType !== undefined && hasKeys ? codeValuesOf(list, valueType) : undefined,
    keyEnum: settings.enum !== undefined && hasKeys ? enumOf(settings.enum, written) : undefined,
    includes: settings.include ?? [],
    ignoresCase,
    storesKeys: !functionOnly,
    givesKeys: hasKeys && !functionOnly,
    isFirstEdition,
    hash: hashOf(ignoresCase ? stored : list.keys, settings),
  };
  return plan.hash.kind === 'perfect-hash' && functionOnly ? inOrderOfSlots(plan) : plan;
}

function hashOf(
  keys: readonly Key[],
  { lang, structure, options = {} }: ExportSettings,
): Plan['hash'] {
  if (structure === 'perfect-hash') {
    return findPilotHash(keys, options);
  }
  const units = EXPORT_LANGUAGES[lang].units as Units;
  return { kind: 'keyword-table', ...new KeywordTable(keys, { ...options, units }).hash };
}

/** The lookup then returns a slot, so that is what finds a value, and what the enum counts. */
function inOrderOfSlots(plan: Plan): Plan {
  const { values, codeValues, keyEnum, hash } = plan;
  const bySlot = <Item>(items: Item[]): Item[] =>
    Array.from(hash.positions, (position) => items[position]);
  const reordered = <List extends { items: unknown[] }>(list: List | undefined): List | undefined =>
    list && { ...list, items: bySlot(list.items) };
  return {
    ...plan,
    values: reordered(values),
    codeValues: reordered(codeValues),
    keyEnum: keyEnum && { ...keyEnum, members: bySlot(keyEnum.members) },
  };
}

/** Code that is shipped must not lack a key, or have the positions after it shifted. */
function checkList(list: KeyList): void {
  const lost = list.problems.find((problem) => !problem.keepsKey);
  if (lost) {
    throw list.source.refusalAt(lost.start, `${lost.message} Mend the list, or select less of it.`);
  }
  if (list.size > MOST_KEYS) {
    throw new RefusalError(
      `Source code holds at most ${countOf(MOST_KEYS, 'key')}. For more, store a PerfectHash with toBytes.`,
    );
  }
}

function foldedKeys(list: KeyList): string[] {
  const folded = new DistinctKeys(list.size);
  for (const key of list.keys) {
    const earlier = folded.add(foldCase(String(key)));
    if (earlier >= 0) {
      throw refusalAtKey(
        list,
        key,
        `${quoteKey(key)} and ${quoteKey(list.keys[earlier])} are one key when case is ignored.`,
      );
    }
  }
  return folded.keys.map(String);
}

function integerKeys(list: KeyList): IntegerKeys {
  const keys = list.keys.map(BigInt);
  const huge = list.keys.find((key) => BigInt(key) >= 2n ** 63n);
  if (huge !== undefined && keys.some((key) => key < 0n)) {
    throw refusalAtKey(list, huge, `${huge} and a negative key fit no one 64-bit type.`);
  }
  return { type: 'integer', items: keys, isUnsigned: huge !== undefined };
}

function refusalAtKey(list: KeyList, key: Key, cause: string): RefusalError {
  return list.source.refusalAt(list.spanOf(key)?.start ?? 0, cause);
}
