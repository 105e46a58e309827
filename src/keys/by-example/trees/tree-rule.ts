// Keys that have the examples' place in a tree.
import { isEmpty, type Span } from '../../span';
import { shared, type Guess } from '../guess';
import { cutLike, standsFor } from '../quotes';
import { UNPARSED } from './grammar-tree';
import { follows, sharedPath, type Path, type Step } from './path';
import { describePath } from './path-wording';
import {
  commonAncestor,
  ITEM,
  lineageOf,
  MOST_WRAPPERS,
  placeAround,
  placesUnder,
  type Place,
} from './place';

/** How far above a single example its list is looked for. */
const SCOPES_TO_TRY = 8;
/** From a value to its entry, and from there to its record. */
const OWN_STEPS = 2;
/** Lists that a grammar nests: `a | b | c`, `else if`, and calls in a chain. */
const CHAIN =
  /^(?:union_type|binary_\w+|boolean_operator|or_pattern|if_\w+|call\w*|\w*invocation\w*)$/;
const OPERATOR_CHAIN = /^(?:union_type|binary_\w+|boolean_operator|or_pattern)$/;
const PLAIN_KEY = /^(?:string|number|word|property_identifier)$/;

export interface TreeGuess extends Guess {
  scope: Place;
}

function placeOf(text: string, root: Place, example: Span): Place | undefined {
  const place = placeAround(root, example);
  const isKey = place !== root && (!isEmpty(example) || !place.children);
  return isKey && standsFor(text, example, place) ? place : undefined;
}

/** The largest place with the same text, so that `a` can be like `b + c`. */
function outermost(place: Place): Place {
  const wrappers = lineageOf(place, MOST_WRAPPERS);
  const isSameText = ({ start, end, parent }: Place): boolean =>
    start === place.start && end === place.end && parent !== undefined;
  return wrappers.findLast(isSameText) ?? place;
}

function wholeChain(link: Place): Place {
  let top = link;
  for (;;) {
    const next = [top.parent, top.parent?.parent].find((place) => place?.type === link.type);
    if (!next) {
      return top;
    }
    top = next;
  }
}

function guessAlong(text: string, examples: Place[], path: Path, scope: Place): TreeGuess {
  const types = new Set(examples.map(({ type }) => type));
  // A map's key is quoted only where it has to be.
  const isMapKey = path.steps[0].role === 'key';
  const keys = placesUnder(
    scope,
    (place) =>
      (types.has(place.type) || (isMapKey && PLAIN_KEY.test(place.type))) &&
      follows(text, place, path, scope),
  );
  return { keys, scope, rule: describePath(path, shared([...types])) };
}

/** What tells a place from any other, when the depth does not. */
function isDistinctive({ steps }: Path): boolean {
  return steps.some(({ role, lastWord }) => role || lastWord !== undefined) || steps.length > 1;
}

function guessInChain(text: string, examples: Place[], link: Place): TreeGuess | undefined {
  const { steps } = sharedPath(text, examples, link);
  const last = steps.at(-1);
  if (last?.parentType === link.type && OPERATOR_CHAIN.test(link.type)) {
    steps[steps.length - 1] = { parentType: link.type };
  }
  return last && guessAlong(text, examples, { steps, isComplete: false }, wholeChain(link));
}

/** Words with only spaces between them, as in `%w[a b c]`, go on in the next line of the brackets. */
function guessAmongWords(text: string, examples: Place[], list: Place): TreeGuess {
  const steps = [{ parentType: ITEM, role: '' }, { parentType: list.type }];
  return guessAlong(text, examples, { steps, isComplete: true }, list);
}

function guessFromSeveral(text: string, examples: Place[]): TreeGuess | undefined {
  const scope = commonAncestor(examples);
  const areWords = examples.every(({ parent, role }) => parent === scope && role === '');
  if (areWords && scope.parent?.parent) {
    return guessAmongWords(text, examples, scope.parent);
  }
  const path = sharedPath(text, examples, scope);
  if (OPERATOR_CHAIN.test(scope.type) || (!path.isComplete && CHAIN.test(scope.type))) {
    return guessInChain(text, examples, scope);
  }
  const fits = path.steps.length > 0 && (path.isComplete || isDistinctive(path));
  return fits ? guessAlong(text, examples, path, scope) : undefined;
}

/** One example cannot show what varies, so its place in the outermost list is taken to. */
function withAnyRow(steps: Step[]): Step[] {
  const top = steps[steps.length - 1];
  return top.parentType === ITEM ? steps : steps.with(-1, { ...top, position: undefined });
}

function withoutNames(steps: Step[]): Step[] {
  return withAnyRow(steps).map(({ parentType, role, position }, index) =>
    index === 0 ? { parentType, role, position } : { parentType, position },
  );
}

/** For records that have names of their own, as in `{ a: { id: 1 }, b: { id: 2 } }`. */
function withOwnNameOnly(steps: Step[]): Step[] {
  return [...withAnyRow(steps).slice(0, OWN_STEPS), ...withoutNames(steps).slice(OWN_STEPS)];
}

/** For each list around the example in which it has any likes, from the nearest outwards. */
function guessesAround(text: string, example: Place, loosen: typeof withAnyRow): TreeGuess[] {
  const scopes = lineageOf(example, 1 + SCOPES_TO_TRY).slice(1);
  const guesses = scopes.flatMap((scope) => {
    if (OPERATOR_CHAIN.test(scope.type)) {
      return guessInChain(text, [example], scope) ?? [];
    }
    const path = sharedPath(text, [example], scope);
    return guessAlong(text, [example], { ...path, steps: loosen(path.steps) }, scope);
  });
  return guesses.filter(({ keys }) => keys.length > 1);
}

/** The list in which the example has the most likes. Names are given up only for want of any. */
function guessFromOne(text: string, example: Place): TreeGuess | undefined {
  const guesses = guessesAround(text, example, withAnyRow);
  const largest = guesses.sort((first, second) => second.keys.length - first.keys.length).at(0);
  return (
    largest ??
    guessesAround(text, example, withOwnNameOnly).at(0) ??
    guessesAround(text, example, withoutNames).at(0)
  );
}

function guessFrom(text: string, examples: Place[]): TreeGuess | undefined {
  return examples.length === 1 ? guessFromOne(text, examples[0]) : guessFromSeveral(text, examples);
}

export function guessByTree(text: string, root: Place, examples: Span[]): TreeGuess | undefined {
  const places = examples.flatMap((example) => placeOf(text, root, example) ?? []);
  if (places.length < examples.length) {
    return undefined;
  }
  const distinct = [...new Set(places)];
  const guess = guessFrom(text, distinct) ?? guessFrom(text, distinct.map(outermost));
  return guess && { ...guess, keys: cutLike(text, examples, guess.keys) };
}

/** Whether the grammar has failed among the list's own rows, so that some may be misread. */
export function isDoubtful(root: Place, { scope, keys }: TreeGuess): boolean {
  const isUnparsed = ({ type }: Place): boolean => type === UNPARSED;
  const hasUnparsedChild = (place: Place): boolean => place.children?.some(isUnparsed) ?? false;
  return (
    lineageOf(placeAround(root, keys[0] ?? scope)).some(isUnparsed) ||
    hasUnparsedChild(scope) ||
    (scope.children ?? []).some(hasUnparsedChild)
  );
}
