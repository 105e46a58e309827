// The way from a key up to its list, as far as the examples agree on it.
import { textOf } from '../../span';
import { shared } from '../guess';
import { ARGUMENTS, ITEM, lineageOf, MOST_WRAPPERS, type Place } from './place';

/** From a place to its parent. What is undefined may be anything. */
export interface Step {
  parentType: string;
  role?: string;
  label?: string;
  /** The last word of the label, such as the method of `rows[3].add`. */
  lastWord?: string;
  position?: number;
}

const LONGEST_LABEL = 80;
const LONGEST_PATH = 24;
const WORD = /[\p{L}\p{N}_]+/gu;
const NAMES_A_VALUE = /(?:[:=]|=>)$/;

function labelOf(text: string, { label }: Place): string | undefined {
  if (!label) {
    return undefined;
  }
  const start = Math.max(label.start, label.end - LONGEST_LABEL);
  const spelled = textOf(text, { start, end: label.end }).replace(/["']/g, '');
  const tidy = spelled
    .replace(/\s+/g, ' ')
    .replace(/ ?([^\w ]) ?/g, '$1')
    .trim();
  return tidy.search(WORD) < 0 ? undefined : tidy;
}

function lastWordOf(label: string | undefined): string | undefined {
  return label?.match(WORD)?.at(-1);
}

/** The `name =` or `name:` whose value the list is. A row of another list has none. */
function nameOfList(text: string, list: Place | undefined): string | undefined {
  for (const place of list ? lineageOf(list, MOST_WRAPPERS) : []) {
    const label = labelOf(text, place);
    if (label && /=|:$/.test(label)) {
      return label;
    }
    if (place.position !== undefined && place.parent?.type !== 'expression_list') {
      break;
    }
  }
  return undefined;
}

/** Whether the places are in lists with names, and not in rows whose columns differ in meaning. */
function areInNamedLists(text: string, places: readonly Place[]): boolean {
  const isUneven = shared(places.map(({ parent }) => parent?.children?.length)) === undefined;
  return places.every(({ parent: list }) => {
    const name = nameOfList(text, list);
    return name !== undefined && (isUneven || (name.includes('=') && list?.type !== 'tuple'));
  });
}

/** Examples may well be the first of their lists by chance. */
function positionCounts(text: string, places: readonly Place[]): boolean {
  const type = places[0].parent?.type;
  if (type === ARGUMENTS || type === ITEM || type === 'element' || places.length === 1) {
    return true;
  }
  const areAlone = places.every(({ parent }) => parent?.children?.length === 1);
  return !areAlone && !areInNamedLists(text, places);
}

function sharedStep(text: string, places: readonly Place[], below?: Step): Step | undefined {
  const parentType = shared(places.map(({ parent }) => parent?.type));
  if (parentType === undefined) {
    return undefined;
  }
  const labels = places.map((place) => labelOf(text, place));
  const step: Step = {
    parentType,
    role: shared(places.map(({ role }) => role)),
    label: shared(labels),
    lastWord: shared(labels.map(lastWordOf)),
  };
  // What has a name may stand anywhere among its siblings.
  const isNamed =
    NAMES_A_VALUE.test(below?.label ?? '') ||
    step.label?.startsWith(':') ||
    (parentType === ITEM && step.label !== undefined);
  if (!isNamed && positionCounts(text, places)) {
    step.position = shared(places.map(({ position }) => position));
  }
  return step;
}

export interface Path {
  steps: Step[];
  /** The steps lead all the way to the scope. Otherwise keys may lie at any depth under it. */
  isComplete: boolean;
}

export function sharedPath(text: string, examples: readonly Place[], scope: Place): Path {
  const steps: Step[] = [];
  let places = examples;
  while (!places.includes(scope) && steps.length < LONGEST_PATH) {
    const step = sharedStep(text, places, steps.at(-1));
    if (!step) {
      break;
    }
    steps.push(step);
    places = places.map((place) => place.parent ?? scope);
  }
  return { steps, isComplete: places.every((place) => place === scope) };
}

function takes(text: string, place: Place, step: Step): boolean {
  const allows = <Value>(wanted: Value | undefined, actual: Value): boolean =>
    wanted === undefined || wanted === actual;
  if (
    place.parent?.type !== step.parentType ||
    !allows(step.role, place.role) ||
    !allows(step.position, place.position)
  ) {
    return false;
  }
  return step.label === undefined
    ? step.lastWord === undefined || step.lastWord === lastWordOf(labelOf(text, place))
    : step.label === labelOf(text, place);
}

export function follows(text: string, key: Place, path: Path, scope: Place): boolean {
  let place = key;
  for (const step of path.steps) {
    if (place === scope || !place.parent || !takes(text, place, step)) {
      return false;
    }
    place = place.parent;
  }
  return !path.isComplete || place === scope;
}
