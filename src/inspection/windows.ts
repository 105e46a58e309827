// From the kind of a part to the window on it.
import type { PartView, ViewRequest } from '../protocol/views';
import type { LayoutPart } from '../structures/core/layout';
import { arrayWindow } from './array-window';
import { bucketsWindow } from './buckets-window';
import { costWindow } from './cost-window';
import { graphWindow } from './graph-window';
import { treeWindow } from './tree-window';
import { wordsWindow } from './words-window';

export function windowOn(part: LayoutPart, request: ViewRequest): PartView {
  switch (part.kind) {
    case 'buckets':
      return bucketsWindow(part, request);
    case 'graph':
      return graphWindow(part, request);
    case 'tree':
      return treeWindow(part, request);
    case 'words':
      return wordsWindow(part, request);
    case 'array':
      return arrayWindow(part, request);
    case 'cost':
      return costWindow(part);
  }
}
