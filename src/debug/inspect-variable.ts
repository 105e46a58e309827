// Captures to an inspection: of the variable as it is, or of a model that is built from its keys.
import { Inspection } from '../inspection/inspection';
import { Findings } from '../keys/findings';
import { KeyList } from '../keys/key-list';
import { Source } from '../keys/source';
import type { Captures, Changes } from '../protocol/captures';
import { AS_IT_IS, asItIs, DEFAULT_MODEL, type LiveSummary } from '../protocol/debugging';
import type { Recipe } from '../protocol/messages';
import { keyTypeOf, type Key } from '../structures/core/key';
import { Snapshot } from './shapes/snapshot';

function listOf(keys: Key[], name: string): KeyList {
  const source = new Source('', name);
  const findings = new Findings(source);
  keys.forEach((key) =>
    findings.add({ kind: keyTypeOf(key), text: String(key), start: 0, end: 0 }),
  );
  return new KeyList(
    source,
    'list',
    { description: 'a variable', literalAt: () => undefined },
    findings,
    undefined,
  );
}

export function changesBetweenStops(
  { expression, current, previous }: Required<Captures>,
  { shape = {} }: Recipe,
): Changes {
  return new Snapshot(current, shape, expression).changesSince(
    new Snapshot(previous, shape, expression),
  );
}

export function inspectVariable(
  { expression, current, previous }: Captures,
  recipe: Recipe,
): { inspection: Inspection; live: LiveSummary } {
  const snapshot = new Snapshot(current, recipe.shape ?? {}, expression);
  const { description, options = [], bareKeys } = snapshot.contents;
  const list = listOf(snapshot.keys(), expression);
  const changes =
    previous === undefined
      ? undefined
      : snapshot.changesSince(new Snapshot(previous, recipe.shape ?? {}, expression));
  if (recipe.structure === AS_IT_IS && !bareKeys) {
    const inspection = new Inspection(
      list,
      { ...recipe, history: [] },
      { entry: { ...asItIs, create: () => snapshot } },
    );
    return {
      inspection,
      live: { structure: AS_IT_IS, label: description, shapeOptions: options, changes },
    };
  }
  const structure = recipe.structure === AS_IT_IS ? DEFAULT_MODEL : recipe.structure;
  const inspection = new Inspection(list, { ...recipe, structure }, { showsFullTable: true });
  const label = [
    'This is a model, built from the keys. It is not the layout that the runtime uses.',
    ...snapshot.contents.shortfalls,
  ].join(' ');
  return {
    inspection,
    live: {
      structure,
      label,
      shapeOptions: options,
      changes: changes && { ...changes, firstPlace: undefined },
    },
  };
}
