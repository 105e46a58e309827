import type { ViewRequest, WordsView, WordView } from '../protocol/views';
import type { Word, WordsPart } from '../structures/core/layout';
import { pageAround } from './paging';

const WORDS_IN_A_PAGE = 32;
const FIELDS_IN_A_PAGE = 48;

/** Rows that belong together are cut to the same fields, so that they stay aligned. */
export function wordViews(words: Word[], aroundField?: number): WordView[] {
  const marked = words
    .map(({ fields }) => fields.findIndex(({ isMarked }) => isMarked))
    .findLast((field) => field >= 0);
  return words.map(({ label, fields }) => {
    const { start, end } = pageAround(aroundField ?? marked ?? 0, fields.length, FIELDS_IN_A_PAGE);
    const shown = fields
      .slice(start, end)
      .map((field) => ({ ...field, key: field.key?.toString() }));
    return { label, fields: shown, fieldsBefore: start, fieldsAfter: fields.length - end };
  });
}

export function wordsWindow(part: WordsPart, request: ViewRequest): WordsView {
  const { title, unit, caption, length } = part;
  const focused = request.focus?.path.findLast((place) => place.unit === unit);
  if (length === 1) {
    // One long word is paged by its fields.
    const word = part.wordAt(0);
    const { start, paging } = pageAround(
      request.start ?? focused?.cell ?? 0,
      word.fields.length,
      FIELDS_IN_A_PAGE,
    );
    return {
      kind: 'words',
      title,
      unit,
      caption,
      start: 0,
      paging,
      words: wordViews([word], start),
    };
  }
  const { start, end, paging } = pageAround(
    request.start ?? focused?.index ?? 0,
    length,
    WORDS_IN_A_PAGE,
  );
  const words = Array.from({ length: end - start }, (_, offset) =>
    wordViews([part.wordAt(start + offset)], focused?.index === start + offset ? focused.cell : 0),
  );
  return { kind: 'words', title, unit, caption, start, paging, words: words.flat() };
}
