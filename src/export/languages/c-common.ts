// What the headers for C and for C++ share.
import { createHash } from 'node:crypto';
import type { UnsignedArray } from '../../structures/static-hashing/keyword-table/keyword-hash';
import type { RecordSyntax } from '../code-values';
import {
  bracedFunction,
  bracedSyntax,
  type TextSyntax,
  type WordSyntax,
} from '../perfect-hash/word-syntax';
import type { Plan } from '../plan';
import { hex, joinLines, type Lines } from '../text';

export const C_RECORDS: RecordSyntax = {
  around: (_, fields) => `{${fields}}`,
  named: (name, text) => `.${name} = ${text}`,
};

const DIGEST_LENGTH = 8;

export function headerComment({ header }: Plan): Lines {
  return header.map((line) => `/* ${line} */`);
}

/** The guard depends on the content, so that two headers with one name clash, and neither is skipped. */
export function guardedHeader(plan: Plan, headers: string[], body: Lines): Lines {
  const digest = createHash('sha256').update(joinLines(body)).digest('hex').slice(0, DIGEST_LENGTH);
  const name = plan.isFirstEdition ? plan.name : `${plan.name}_${digest}`;
  const guard = `KEYSCOPE_${name.toUpperCase()}_H`;
  const own = plan.includes.map((header) => (/^[<"]/.test(header) ? header : `"${header}"`));
  return [
    headerComment(plan),
    [`#ifndef ${guard}`, `#define ${guard}`, ''],
    [...headers, ...own].map((header) => `#include ${header}`),
    ['', body, '', '#endif'],
  ];
}

/** In `int (*)(int)` and `int[2]` the name stands within the type. */
export function typedefOf(type: string, name: string): string {
  const place = /(?<=\(\s*\*\s*)\)|\[/.exec(type)?.index;
  return place === undefined
    ? `typedef ${type} ${name};`
    : `typedef ${type.slice(0, place)} ${name}${type.slice(place)};`;
}

export function integerLiteral(item: bigint, isUnsigned: boolean): string {
  return item === -(2n ** 63n) ? 'INT64_MIN' : `${item}${isUnsigned ? 'u' : ''}`;
}

interface CSpelling {
  word: string;
  storage: string;
  table: (name: string, items: UnsignedArray) => Lines;
  text: TextSyntax;
}

export function cWordSyntax(prefix: string, { word, storage, table, text }: CSpelling): WordSyntax {
  return {
    ...bracedSyntax('>>'),
    helper: (name) => `${prefix}_${name}`,
    local: (name) => name,
    table: (name, items) => ({
      definition: table(`${prefix}_${name}`, items),
      at: (index) => `${prefix}_${name}[${index}]`,
    }),
    define: (helper, parameters, body, result) =>
      bracedFunction(`${storage} ${word} ${helper}(${parameters})`, body, result),
    wordParameter: (name) => `${word} ${name}`,
    constant: (name, value) => `const ${word} ${name} = ${value};`,
    variable: (name, value) => `${word} ${name} = ${value};`,
    literal: (value) => `0x${hex(value >>> 0)}u`,
    text,
  };
}
