// From the kind of a part to the window on it.
import type { Part } from '../../protocol/parts';
import {
  focusOnPlace,
  type Landmark,
  type Overview,
  type PartTab,
  type PartView,
  type ViewRequest,
} from '../../protocol/views';
import { arrayWindow } from './array-window';
import { bucketsWindow } from './buckets-window';
import { costWindow } from './cost-window';
import { graphWindow } from './graph-window';
import { gridWindow } from './grid-window';
import { networkWindow } from './network-window';
import { objectsWindow } from './objects-window';
import { extentOf, overviewOf, shownStretch, type Extent } from './overview';
import type { WindowRequest } from './paging';
import { presentationOf } from './presentation';
import { treeWindow } from './tree-window';
import { wordsWindow } from './words-window';

const wholeOverviews = new WeakMap<Part, Overview>();

/** The first part, if there is none of that title. */
export function partNamed(layout: Part[], title: string | undefined): Part {
  return layout.find((part) => part.title === title) ?? layout[0];
}

export function headingsOf(layout: Part[]): PartTab[] {
  return layout.map(({ kind, title, unit, caption }) => ({ kind, title, unit, caption }));
}

export function windowOn(part: Part, request: WindowRequest, landmarks: Landmark[] = []): PartView {
  const { spot, width, canZoom } = request;
  const presentation = canZoom ? presentationOf(part, request.trail) : undefined;
  const aimed = spot ? { width, focus: focusOnPlace(spot) } : aimedAt(landmarks, request);
  const window = cut(part, { ...aimed, isWhole: presentation === 'whole' }, landmarks);
  const view = { ...window, presentation, spot, landmarks };
  const extent = canZoom ? undefined : extentOf(part);
  const isPaged = view.paging ?? (view.kind === 'grid' && view.columnPaging);
  // A short row of cells or words is its own overview.
  if (!extent?.length || (extent.isSampled && !isPaged)) {
    return view;
  }
  return { ...view, overview: { ...wholeOverviewOf(part, extent), shown: shownStretch(view) } };
}

/** With no place in focus, a window opens on the first landmark. */
function aimedAt(landmarks: Landmark[], request: ViewRequest): ViewRequest {
  const hasAim = landmarks.length === 0 || (request.focus?.path.length ?? 0) > 0;
  return hasAim ? request : { ...request, focus: focusOnPlace(landmarks[0].place) };
}

/** It reads every item, and every page of the part shows it again. */
function wholeOverviewOf(part: Part, extent: Extent): Overview {
  const overview = wholeOverviews.get(part) ?? overviewOf(extent);
  wholeOverviews.set(part, overview);
  return overview;
}

function cut(part: Part, request: WindowRequest, landmarks: Landmark[]): PartView {
  switch (part.kind) {
    case 'buckets':
      return bucketsWindow(part, request);
    case 'graph':
      return graphWindow(part, request);
    case 'tree':
      return treeWindow(part, request, landmarks);
    case 'words':
      return wordsWindow(part, request);
    case 'array':
      return arrayWindow(part, request);
    case 'cost':
      return costWindow(part);
    case 'objects':
      return objectsWindow(part, request);
    case 'network':
      return networkWindow(part, request);
    case 'grid':
      return gridWindow(part, request);
  }
}
