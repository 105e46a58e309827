// The few figures that say most. The others, and the histogram, fold away.
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { drawSummaries } from '../../src/drawing/draw-part';
import { meaningOfFigure } from '../../src/explaining/figures';
import { AS_IT_IS } from '../../src/protocol/debugging';
import type { PartView, Summary } from '../../src/protocol/views';
import { formatDuration, formatFigure } from '../../src/wording/wording';
import { PictureView } from '../common/picture-view';
import { useSize } from '../common/use-size';
import { useFold } from './use-fold';

const HEADLINE_FIGURES = 3;

interface Props {
  structure: string;
  summary: Summary;
  view: PartView | undefined;
  /** What starts the row. */
  children: ComponentChildren;
}

export function Figures({ structure, summary, view, children }: Props): JSX.Element {
  const { isOpen, toggle } = useFold('figures');
  const buildTime = {
    value: formatDuration(summary.buildMilliseconds),
    label: 'build time',
    beside: undefined,
  };
  const all = [
    ...summary.figures.map(formatFigure),
    ...(structure === AS_IT_IS ? [] : [buildTime]),
  ];
  const hasMore =
    all.length > HEADLINE_FIGURES || (view !== undefined && drawSummaries(view, 1).length > 0);
  return (
    <>
      <ul class="row figures">
        {children}
        {(isOpen ? all : all.slice(0, HEADLINE_FIGURES)).map(({ value, label, beside }) => (
          <li key={label} class="figure" tabIndex={0} title={meaningOfFigure(structure, label)}>
            {label} <strong>{value}</strong>
            {beside && <span class="beside"> ({beside})</span>}
          </li>
        ))}
        {hasMore && (
          <li class="actions">
            <button class="link" aria-expanded={isOpen} onClick={toggle}>
              {isOpen ? 'Less' : 'More'}
            </button>
          </li>
        )}
      </ul>
      {isOpen && view && <Summaries view={view} />}
      {summary.warnings.map((warning) => (
        <p key={warning} class="notice">
          {warning}
        </p>
      ))}
    </>
  );
}

function Summaries({ view }: { view: PartView }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const { width } = useSize(element);
  return (
    <div class="summaries" ref={element}>
      {width > 0 &&
        drawSummaries(view, width).map((picture, position) => (
          <PictureView key={position} picture={picture} />
        ))}
    </div>
  );
}
