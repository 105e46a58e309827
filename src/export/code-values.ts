// With --value-type, values are code: copied as they are written, into an array of that type.
import type { RecordField } from '../keys/findings';
import type { KeyList } from '../keys/key-list';
import { textOf } from '../keys/span';
import { quoteKey } from '../structures/core/key';
import { declaredTypeOf } from './declared-type';
import type { CodeValue, CodeValues } from './plan';

const STRING_OR_BRACKET = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[,()[\]{}]/g;

/** A table's row has no syntax but its commas. */
function fieldsOfText(text: string): RecordField[] {
  const fields: RecordField[] = [];
  let [start, depth] = [0, 0];
  for (const { 0: token, index } of `${text},`.matchAll(STRING_OR_BRACKET)) {
    depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
    if (token === ',' && depth === 0) {
      fields.push({ text: text.slice(start, index).trim() });
      start = index + 1;
    }
  }
  return fields;
}

function withoutQualifiers(type: string): string {
  return type.replace(/^.*::(?=\w+$)|\b(?:const|struct|readonly)\b|\s/g, '');
}

/** The records' own type has a field for the key too, so they are copied whole. */
export function copiesWholeRecords(list: KeyList, type: string): boolean {
  const declared = declaredTypeOf(list);
  return (
    declared?.holdsKey === true && withoutQualifiers(declared.name) === withoutQualifiers(type)
  );
}

/** Named fields may stand in any order, but a language without names goes by position. */
function inOrderOf(model: RecordField[], fields: RecordField[]): RecordField[] {
  const rankOf = ({ name }: RecordField): number => model.findIndex((field) => field.name === name);
  const areKnown = fields.every((field) => field.name !== undefined && rankOf(field) >= 0);
  return areKnown ? fields.toSorted((first, second) => rankOf(first) - rankOf(second)) : fields;
}

export function codeValuesOf(list: KeyList, typeName: string): CodeValues {
  const isWhole = copiesWholeRecords(list, typeName);
  const items = list.keys.map((key, position): CodeValue => {
    const [record, value] = [list.recordAt(position), list.valueAt(position)];
    if (record && isWhole) {
      return textOf(list.source.text, record);
    }
    if (!value) {
      const hasAny = list.keys.some((_, other) => list.valueAt(other));
      const cause = hasAny
        ? `${quoteKey(key)} has no value.`
        : `No values are read with the keys of this list. With --pattern, group 1 is the key and group 2 its value.`;
      throw list.source.refusalAt(list.spanOf(key)?.start ?? 0, cause);
    }
    const fields = record
      ? inOrderOf(list.recordAt(0)?.fields ?? [], record.fields)
      : fieldsOfText(value);
    return fields.length > 1 ? fields : value;
  });
  return { type: 'code', typeName, items };
}

/** How a language writes a value of several fields. */
export interface RecordSyntax {
  around(typeName: string, fields: string, areNamed: boolean): string;
  /** Undefined if it cannot name a field. */
  named?(name: string, text: string): string;
}

/** A line for each value. */
export function codeLines(
  { typeName, items }: CodeValues,
  syntax: RecordSyntax,
  indent: string,
): string[] {
  return items.map((item) => {
    if (typeof item === 'string') {
      return `${indent}${item},`;
    }
    const areNamed = syntax.named !== undefined && item.every(({ name }) => name !== undefined);
    const fields = item.map(({ name = '', text }) =>
      areNamed ? syntax.named?.(name, text) : text,
    );
    return `${indent}${syntax.around(typeName, fields.join(', '), areNamed)},`;
  });
}
