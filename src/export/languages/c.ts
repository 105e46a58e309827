// A header that is both C99 and C++, or a header and a source file.
import { codeLines } from '../code-values';
import { upperSnake, type KeyEnum } from '../enum-members';
import { anyValuesOf, type CodeValues, type Language, type Plan, type Values } from '../plan';
import { wordsOfName, wrapItems, type Lines } from '../text';
import { C_RECORDS, guardedHeader, headerComment, typedefOf } from './c-common';
import {
  cLookup,
  integerTable,
  integerType,
  keyParameters,
  stringTable,
  type PublicFunction,
  type StringTable,
} from './c-lookup';

const STANDARD_HEADERS = ['<stddef.h>', '<stdint.h>'];

function valueFunction(plan: Plan, type: string, table: Lines, item: string): PublicFunction {
  const { name, keys } = plan;
  return {
    before: table,
    comment: 'The value of the key, or NULL.',
    signature: `const ${type} *${name}_value(${keyParameters(plan)})`,
    body: [
      `  const int position = ${name}(${keys.type === 'string' ? 'key, length' : 'key'});`,
      `  return position < 0 ? NULL : ${item};`,
    ],
  };
}

function valueLookup(plan: Plan, values: Values | CodeValues): PublicFunction {
  if (values.type === 'string') {
    const { definition, item } = stringTable(plan, 'values', values.items);
    return valueFunction(plan, 'char', definition, item);
  }
  const name = `${plan.name}_values`;
  const type = values.type === 'code' ? `${plan.name}_value_type` : 'int64_t';
  const table =
    values.type === 'code'
      ? [
          `static const ${type} ${name}[${values.items.length}] = {`,
          codeLines(values, C_RECORDS, '  '),
          '};',
          '',
        ]
      : integerTable(type, name, values.items);
  return valueFunction(plan, type, table, `&${name}[position]`);
}

function keyAt(plan: Plan, stored: StringTable | undefined): PublicFunction {
  const { name, keys, spellings } = plan;
  const outside = `  if (position < 0 || position >= ${name}_count) return NULL;`;
  if (keys.type === 'integer') {
    return {
      before: [],
      comment: 'The key at a position, or NULL.',
      signature: `const ${integerType(keys)} *${name}_key(int position)`,
      body: [outside, `  return &${name}_keys[position];`],
    };
  }
  const spelt = spellings && stringTable(plan, 'spellings', spellings);
  return {
    before: [spelt?.definition],
    comment: 'The key at a position, or NULL. Its length is stored unless `length` is NULL.',
    signature: `const char *${name}_key(int position, size_t *length)`,
    body: [
      outside,
      `  if (length) *length = ${name}_lengths[position];`,
      `  return ${(spelt ?? stored)?.item};`,
    ],
  };
}

function enumOfKeys({ name, members }: KeyEnum): Lines {
  const names = members.map((words) => upperSnake([...wordsOfName(name), ...words]));
  return [`enum ${name} {`, wrapItems(names, '  '), '};', ''];
}

/** The enum, the count and the type of the values. */
function declarationsOf(plan: Plan): Lines {
  const { name, keys, keyEnum, codeValues, isFirstEdition } = plan;
  return [
    keyEnum && enumOfKeys(keyEnum),
    !isFirstEdition && [`enum { ${name}_count = ${keys.items.length} };`, ''],
    codeValues && [typedefOf(codeValues.typeName, `${name}_value_type`), ''],
  ];
}

function functionsOf(plan: Plan): PublicFunction[] {
  const { keys, givesKeys, isFirstEdition } = plan;
  const stored =
    givesKeys && keys.type === 'string' ? stringTable(plan, 'keys', keys.items) : undefined;
  return [
    cLookup(plan, stored),
    ...anyValuesOf(plan).map((values) => valueLookup(plan, values)),
    ...(givesKeys && !isFirstEdition ? [keyAt(plan, stored)] : []),
  ];
}

function defined(functions: PublicFunction[], storage: string): Lines {
  return functions.map(({ before, comment, signature, body }, at) => [
    at > 0 && '',
    [before, comment && `/* ${comment} */`, `${storage}${signature} {`, body, '}'],
  ]);
}

function declared(functions: PublicFunction[]): Lines {
  return [
    ['#ifdef __cplusplus', 'extern "C" {', '#endif', ''],
    functions.map(({ comment, signature }) => [comment && `/* ${comment} */`, `${signature};`, '']),
    ['#ifdef __cplusplus', '}', '#endif'],
  ];
}

export const c: Language = {
  reserved: `INT64_MIN NULL and asm auto bool break case catch char class compl const constexpr
    continue default delete do double else enum explicit export extern false float for friend goto
    if inline int int64_t key length long main mutable namespace new not nullptr operator or
    position private protected public register restrict return short signed size_t sizeof static
    struct switch template this throw true try typedef typeid typename uint16_t uint32_t uint64_t
    uint8_t union unsigned using virtual void volatile while xor`,
  write: (plan: Plan): Lines =>
    guardedHeader(plan, STANDARD_HEADERS, [
      declarationsOf(plan),
      defined(functionsOf(plan), 'static inline '),
    ]),
  writeApart(plan: Plan, headerPath: string): { header: Lines; source: Lines } {
    const functions = functionsOf(plan);
    return {
      header: guardedHeader(plan, STANDARD_HEADERS, [declarationsOf(plan), declared(functions)]),
      source: [headerComment(plan), `#include "${headerPath}"`, '', defined(functions, '')],
    };
  },
};
