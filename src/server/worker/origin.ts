// How the command line would read the list that was selected in the editor.
import type { Origin } from '../../export/header';
import type { KeyList } from '../../keys/key-list';
import { wholeLines } from '../../keys/lines';
import { readKeys } from '../../keys/read-keys';
import { isEmpty, mergeSpans, spanOfAll, type Span } from '../../keys/span';
import { unlessRefused } from '../../keys/unless-refused';
import type { BuildOrder } from '../../protocol/messages';

/** Whole lines may hold more than was selected, and the command would then write other code. */
async function givesSameKeys(list: KeyList, span: Span, order: BuildOrder): Promise<boolean> {
  const { source } = list;
  const lines = wholeLines(source.text, span);
  const other = await unlessRefused(() => readKeys(source, [lines], order.recipe.choices));
  return other?.keys.length === list.size && other.keys.every((key, at) => key === list.keys[at]);
}

export async function originOf(list: KeyList, order: BuildOrder): Promise<Origin> {
  const { lines } = list.source;
  const selected = order.selections
    .map((range) => lines.spanOf(range))
    .filter((span) => !isEmpty(span));
  const span = selected.length > 0 ? spanOfAll(mergeSpans(selected)) : list.reading.chosen;
  const origin = { ...order.recipe.choices, file: order.name };
  if (!span) {
    return origin;
  }
  const [first, last = first] = lines.describeLines(span).split('-');
  return {
    ...origin,
    lines: `${first}:${last}`,
    isUnrepeatable: !(await givesSameKeys(list, span, order)),
  };
}
