import type { WordsView, WordView } from '../../protocol/views';
import type { Word, WordsPart } from '../../structures/core/layout';
import type { Place } from '../../structures/core/observer';
import { pageAround, WHOLE, type WindowRequest } from './paging';

const WORDS_IN_A_PAGE = 32;
const FIELDS_IN_A_PAGE = 48;

/** Rows that belong together are cut to the same fields, so that they stay aligned. */
export function wordViews(
  words: Word[],
  aroundField?: number,
  most = FIELDS_IN_A_PAGE,
): WordView[] {
  const marked = words
    .map(({ fields }) => fields.findIndex(({ isMarked }) => isMarked))
    .findLast((field) => field >= 0);
  return words.map(({ label, fields }) => {
    const { start, end } = pageAround(aroundField ?? marked ?? 0, fields.length, most);
    const shown = fields
      .slice(start, end)
      .map((field) => ({ ...field, key: field.key?.toString() }));
    return { label, fields: shown, fieldsBefore: start, fieldsAfter: fields.length - end };
  });
}

/** The places of `path` that lie in these words. */
export function visitsTo({ unit, fieldsAre }: WordsPart, path: Place[] = []): Place[] {
  return path.flatMap((place) => {
    if (place.unit === fieldsAre?.unit) {
      return [
        {
          unit,
          index: Math.floor(place.index / fieldsAre.inAWord),
          cell: place.index % fieldsAre.inAWord,
        },
      ];
    }
    return place.unit === unit ? [place] : [];
  });
}

export function wordsWindow(part: WordsPart, request: WindowRequest): WordsView {
  const { title, unit, caption, length } = part;
  const visits = visitsTo(part, request.focus?.path);
  const focused = visits.at(-1);
  const fieldsInAPage = request.isWhole ? WHOLE : FIELDS_IN_A_PAGE;
  const viewOf = (index: number, aroundField: number | undefined): WordView[] => {
    const { label, fields } = part.wordAt(index);
    const isVisited = (field: number): boolean =>
      visits.some((place) => place.index === index && (place.cell ?? field) === field);
    return wordViews(
      [{ label, fields: fields.map((field, at) => ({ ...field, isMarked: isVisited(at) })) }],
      aroundField ?? 0,
      fieldsInAPage,
    );
  };
  if (length === 1) {
    // One long word is paged by its fields.
    const { start, paging } = pageAround(
      request.start ?? focused?.cell ?? 0,
      part.wordAt(0).fields.length,
      fieldsInAPage,
    );
    return { kind: 'words', title, unit, caption, start, paging, words: viewOf(0, start) };
  }
  const { start, end, paging } = pageAround(
    request.start ?? focused?.index ?? 0,
    length,
    request.isWhole ? WHOLE : WORDS_IN_A_PAGE,
  );
  const words = Array.from({ length: end - start }, (_, offset) =>
    viewOf(start + offset, focused?.index === start + offset ? focused.cell : 0),
  );
  return { kind: 'words', title, unit, caption, start, paging, words: words.flat() };
}
