import {
  BUCKET_MULTIPLIER,
  MIX_MULTIPLIER,
  MIX_SHIFT,
} from '../../structures/static-hashing/keyword-table/keyword-hash';
import { codeLines, type RecordSyntax } from '../code-values';
import { upperSnake, type KeyEnum } from '../enum-members';
import { pilotCode } from '../perfect-hash/pilot-code';
import type { PilotHash } from '../perfect-hash/pilot-hash';
import {
  anyValuesOf,
  contractOf,
  importLines,
  type CodeValues,
  type HashCode,
  type KeywordPlan,
  type Language,
  type Plan,
  type Values,
} from '../plan';
import { asHexBytes, hex, quoted, type Lines } from '../text';
import { pythonTable as table, PYTHON_WORDS } from './python-syntax';

function asCodePoints(run: string): string {
  const escape = (code: number): string =>
    code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`;
  return Array.from(run, (character) => escape(character.codePointAt(0) ?? 0)).join('');
}

function typeOf({ type }: Plan['keys'] | Values): string {
  return type === 'string' ? 'str' : 'int';
}

function stringHash(hash: KeywordPlan): Lines {
  return [
    '    length = len(data)',
    '    if length >= 4:',
    '        first, last = int.from_bytes(data[:4], "little"), int.from_bytes(data[-4:], "little")',
    '    else:',
    '        first = last = data[0] | data[length // 2] << 8 | data[-1] << 16 if data else 0',
    `    front = back = _mix(0x${hex(hash.seed)}, first) + length`,
    hash.readsMiddle && [
      '    for at in range(4, length - 4, 4):',
      '        front = _mix(front, int.from_bytes(data[at : at + 4], "little"))',
      '        back += front',
    ],
    '    front = _mix(front, last)',
  ];
}

function keywordHashing({ keys }: Plan, hash: KeywordPlan): HashCode {
  return {
    definitions: [
      table('_DISPLACEMENTS', hash.displacements),
      table('_POSITIONS', hash.positions),
      ['', 'def _mix(state: int, word: int) -> int:', '    state &= 0xffffffff'],
      `    return (state ^ state >> ${MIX_SHIFT} ^ word) * 0x${hex(MIX_MULTIPLIER)} & 0xffffffff`,
      '',
    ],
    body: [
      keys.type === 'string'
        ? stringHash(hash)
        : [`    back = _mix(0x${hex(hash.seed)}, key)`, '    front = _mix(back, key >> 32)'],
      `    bucket = ((front + back) * 0x${hex(BUCKET_MULTIPLIER)} & 0xffffffff) >> ${hash.bucketShift}`,
      `    position = _POSITIONS[front >> ${hash.slotShift} ^ _DISPLACEMENTS[bucket]]`,
    ],
  };
}

function pilotHashing(plan: Plan, hash: PilotHash): HashCode {
  const args = plan.keys.type === 'string' ? 'data' : 'key & 0xffffffff, key >> 32 & 0xffffffff';
  return {
    definitions: pilotCode(plan, hash, PYTHON_WORDS),
    body: [`    position = _hash(${args})`],
  };
}

function lookupOf(plan: Plan): Lines {
  const { name, keys, hash, storesKeys } = plan;
  const isText = keys.type === 'string';
  const { definitions, body } =
    hash.kind === 'perfect-hash' ? pilotHashing(plan, hash) : keywordHashing(plan, hash);
  return [
    storesKeys &&
      table('_KEYS', isText ? keys.items.map((key) => `b${quoted(key, asHexBytes)}`) : keys.items),
    [definitions, ''],
    `def ${name}(key: ${typeOf(keys)}) -> int:`,
    `    """${contractOf(plan, '-1')}"""`,
    isText &&
      `    data = key.encode("utf-8", "surrogatepass")${plan.ignoresCase ? '.lower()' : ''}`,
    body,
    storesKeys
      ? `    return position if _KEYS[position] == ${isText ? 'data' : 'key'} else -1`
      : '    return position',
  ];
}

const TUPLES: RecordSyntax = { around: (_, fields) => `(${fields})` };
const OBJECTS: RecordSyntax = {
  around: (type, fields) => `${type}(${fields})`,
  named: (name, text) => `${name}=${text}`,
};

function stringTable(name: string, items: string[]): Lines {
  return table(
    name,
    items.map((item) => quoted(item, asCodePoints)),
  );
}

function valueTable(values: Values | CodeValues): Lines {
  if (values.type === 'code') {
    const syntax = /^(?:typing\.)?tuple\b/i.test(values.typeName) ? TUPLES : OBJECTS;
    return ['_VALUES = (', codeLines(values, syntax, '    '), ')', ''];
  }
  return values.type === 'string'
    ? stringTable('_VALUES', values.items)
    : table('_VALUES', values.items);
}

function valueLookup({ name, keys }: Plan, values: Values | CodeValues): Lines {
  const type = values.type === 'code' ? values.typeName : typeOf(values);
  return [
    ['', '', valueTable(values), ''],
    `def ${name}_value(key: ${typeOf(keys)}) -> ${quoted(`${type} | None`, asCodePoints)}:`,
    '    """The value of the key, or None."""',
    `    position = ${name}(key)`,
    '    return None if position < 0 else _VALUES[position]',
  ];
}

function keysByPosition({ name, keys, spellings, givesKeys }: Plan): Lines {
  const count = keys.items.length;
  const stored =
    keys.type === 'string' ? '_KEYS[position].decode("utf-8", "surrogatepass")' : '_KEYS[position]';
  return [
    ['', '', `${name.toUpperCase()}_COUNT = ${count}`],
    givesKeys && [
      ['', spellings && stringTable('_SPELLINGS', spellings), ''],
      `def ${name}_key(position: int) -> "${typeOf(keys)} | None":`,
      '    """The key at a position, or None."""',
      `    return ${spellings ? '_SPELLINGS[position]' : stored} if 0 <= position < ${count} else None`,
    ],
  ];
}

function enumOfKeys({ name, members }: KeyEnum): Lines {
  const lines = members.map((words, position) => `    ${upperSnake(words)} = ${position}`);
  return ['import enum as _enum', '', '', `class ${name}(_enum.IntEnum):`, lines, '', ''];
}

export const python: Language = {
  reserved: `False None True and as assert async await break class continue def del elif else
    except finally for from global if import in int is key lambda len nonlocal not or pass
    position raise range return try while with yield`,
  write: (plan: Plan): Lines => [
    plan.header.map((line) => `# ${line}`),
    '',
    importLines(plan),
    plan.keyEnum && enumOfKeys(plan.keyEnum),
    plan.keys.items.length > 0
      ? lookupOf(plan)
      : ['', `def ${plan.name}(key: ${typeOf(plan.keys)}) -> int:`, '    return -1'],
    anyValuesOf(plan).map((values) => valueLookup(plan, values)),
    !plan.isFirstEdition && keysByPosition(plan),
  ],
};
