// What the node types of the tree-sitter grammars mean for finding keys. Where two grammars use
// the same name they mean the same, so one table serves all.
import type { Dialect } from './dialect';
import { CODE, type GroupKind } from './group-builder';
import { ARRAY, ENUM, FIELDS, guessGroupKind, kindOfArguments, MAP, OBJECT } from './group-kinds';
import { isBracketed, isWord, type Item } from './items';

function setOf(names: string): Set<string> {
  return new Set(names.trim().split(/\s+/));
}

export const IGNORED = setOf(`
  comment line_comment block_comment html_comment line_continuation jsx_text regex
  attribute_item annotation marker_annotation attribute_list import_statement import_declaration
  system_lib_string`);

export const STRINGS = setOf(`
  string template_string string_literal raw_string_literal interpreted_string_literal
  verbatim_string_literal interpolated_string_expression char_literal character_literal rune_literal`);

export const NUMBERS = setOf(`
  number integer float number_literal integer_literal float_literal int_literal imaginary_literal
  real_literal decimal_integer_literal hex_integer_literal octal_integer_literal
  binary_integer_literal decimal_floating_point_literal hex_floating_point_literal`);

/** Each of these starts a new element of the switch or enum around it. */
export const ARMS = setOf(`
  switch_case switch_default case_statement expression_case default_case switch_label
  switch_section switch_expression_arm match_arm case_clause const_spec`);

const CASES: GroupKind = { role: 'cases', description: 'case labels' };
const TUPLE: GroupKind = { role: 'list', description: 'tuple' };
const SET: GroupKind = { role: 'list', description: 'set literal' };
export const UNION: GroupKind = { role: 'list', description: 'union of literals' };

const KINDS_BY_OWNER = new Map<string, GroupKind>(
  (
    [
      [
        ARRAY,
        'array list array_expression array_initializer initializer_list initializer_expression',
      ],
      [ARRAY, 'collection_expression element_binding_expression tuple_type'],
      [{ role: 'list', description: 'composite literal' }, 'literal_value'],
      [TUPLE, 'tuple tuple_expression'],
      [SET, 'set'],
      [MAP, 'dictionary'],
      [OBJECT, 'object'],
      [
        ENUM,
        'enum_body enumerator_list enum_variant_list enum_member_declaration_list const_declaration',
      ],
      [CASES, 'switch_body switch_block match_block expression_switch_statement switch_expression'],
      [FIELDS, 'field_initializer_list anonymous_object_creation_expression'],
    ] as const
  ).flatMap(([kind, owners]) =>
    owners.split(' ').map((owner): [string, GroupKind] => [owner, kind]),
  ),
);

const LONGEST_TYPE = 8;

/** Go's `[...]string{` and `[]*pkg.T{`, and not `map[K][]T{`. */
function isOfArrayType(before: Item[]): boolean {
  const near = before.slice(-LONGEST_TYPE);
  const isSquare = (item: Item): boolean => isBracketed(item, '[');
  const isOfType = (item: Item): boolean =>
    isSquare(item) || item.kind === 'word' || isWord(item, '.', '*');
  const type = near.slice(near.findLastIndex((item) => !isOfType(item)) + 1);
  return type.some(isSquare) && !type.some((item) => isWord(item, 'map'));
}

/** `ancestors` ends with the node that the bracket belongs to, and `before` with the item before it. */
export function kindOfBracket(
  bracket: string,
  ancestors: string[],
  before: Item[],
  dialect: Dialect,
): GroupKind {
  const owner = ancestors[ancestors.length - 1];
  if (owner === 'ERROR' || owner === 'token_tree') {
    return guessGroupKind(bracket, before, dialect);
  }
  if (owner === 'arguments' || owner === 'argument_list') {
    return kindOfArguments(before);
  }
  if (owner === 'compound_statement' && ancestors.at(-2) === 'switch_statement') {
    return CASES;
  }
  if (owner === 'literal_value' && isOfArrayType(before)) {
    return { role: 'indexed', description: 'composite literal' };
  }
  return bracket === '[' && isWord(before.at(-1), 'Literal')
    ? UNION
    : (KINDS_BY_OWNER.get(owner) ?? CODE);
}

/** Lists without brackets: TypeScript's unions, and Python's tuples, matches and enums. */
export function kindOfBareNode(
  type: string,
  parent: string | undefined,
  before: Item[],
  grammar: string,
): GroupKind | undefined {
  if (type === 'union_type') {
    return parent === type ? undefined : UNION;
  }
  if (grammar !== 'python') {
    return undefined;
  }
  if (type === 'block' && parent === 'class_definition') {
    const bases = before.at(-2);
    const isEnum =
      bases?.kind === 'group' &&
      bases.elements
        .flat()
        .some((item) => isWord(item, 'Enum', 'IntEnum', 'StrEnum', 'Flag', 'IntFlag'));
    return isEnum ? ENUM : undefined;
  }
  if (type === 'block' && parent === 'match_statement') {
    return CASES;
  }
  return type === 'expression_list' ? TUPLE : undefined;
}
