import type { ViewBase, ViewRequest } from '../../protocol/views';
import type { Place } from '../../structures/core/observer';
import { formatNumber } from '../../wording/wording';

export interface WindowRequest extends ViewRequest {
  /** The part is small, and nothing is to be left out. */
  isWhole?: boolean;
  /** For a step, the places that were visited lately. What takes a walk over the whole part is then left out. */
  trail?: Place[];
}

/** A page that holds any part that is shown whole. */
export const WHOLE = 1 << 20;

/** The page of a numbered row that holds item `wanted`. */
export function pageAround(
  wanted: number,
  length: number,
  pageSize: number,
): Pick<ViewBase, 'start' | 'paging'> & { end: number } {
  const start = pageSize * Math.floor(Math.max(0, Math.min(wanted, length - 1)) / pageSize);
  const end = Math.min(length, start + pageSize);
  const paging = {
    label: `${formatNumber(start)}–${formatNumber(end - 1)}`,
    previous: start > 0 ? start - pageSize : undefined,
    next: end < length ? end : undefined,
  };
  return { start, end, paging: length > pageSize ? paging : undefined };
}
