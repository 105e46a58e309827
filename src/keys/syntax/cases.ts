import { isWord, splitAt, type Element } from './items';

const ENDS_OF_LABELS = [':', '->', '=>', 'if', 'when'];
const BETWEEN_LABELS = [',', '|', 'or'];

/** One element for each label of a switch or match, without the labels that catch all. */
export function labelsOf(arms: Element[]): Element[] {
  return arms.flatMap((arm, position) => {
    const end = arm.findIndex((item) => isWord(item, ...ENDS_OF_LABELS));
    const head = arm.slice(isWord(arm[0], 'case') ? 1 : 0, Math.max(0, end));
    const isLast = position === arms.length - 1;
    const isBinding = ([item, next]: Element): boolean =>
      isLast && !next && item.kind === 'word' && /^[a-z]/.test(item.text);
    return splitAt(head, ...BETWEEN_LABELS).filter(
      (label) => !isWord(label[0], 'default', '_') && !isBinding(label),
    );
  });
}
