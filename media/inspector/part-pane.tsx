// One part of the layout at a time: tabs, its picture, a caption, and the buttons that move it.
import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { drawToFit } from '../../src/drawing/fitting';
import type { Scene } from '../../src/protocol/maps';
import type { Action, Picture, Size } from '../../src/protocol/pictures';
import type { ObjectChoice, PartTab, PartView } from '../../src/protocol/views';
import { LandmarkLine } from './landmark-line';
import { Pager } from './pager';
import { PartTabs } from './part-tabs';
import { Canvas, type Manner } from './picture/canvas';
import type { ZoomCommands } from './picture/zoom';
import type { Shown, Turn } from './use-window';

interface Props {
  /** For the element that holds the picture, and its size. */
  canvas: RefObject<HTMLDivElement>;
  size: Size;
  structure: string;
  parts: PartTab[];
  shown: Shown | undefined;
  /** Its picture may not have arrived yet. */
  chosenPart: string | undefined;
  choosePart(title: string): void;
  /** Not set while stepping, when the window follows the steps. */
  turnTo: ((turn: Turn) => void) | undefined;
  showKey(key: string): void;
  chooseObject(choice: ObjectChoice): void;
  onPicture(picture: Picture | undefined): void;
  /** Links beside the tabs. */
  tools: ComponentChildren;
  /** What starts the last row. */
  children: ComponentChildren;
}

export function PartPane(props: Props): JSX.Element {
  const { size, structure, parts, shown, chosenPart, turnTo } = props;
  const view = shown?.view;
  const { title, caption } = view ?? parts[0];
  const [isText, setIsText] = useState(false);
  const [isCloseUp, setIsCloseUp] = useState(false);
  const [scene, setScene] = useState<Scene>();
  const commands = useRef<ZoomCommands>(null);
  useLayoutEffect(() => setIsCloseUp(false), [structure, title]);

  const hasMap = view?.presentation === 'map' && turnTo !== undefined;
  const drawnAs: Manner = hasMap && !isCloseUp ? 'map' : 'picture';
  const manner = isText ? 'text' : drawnAs;
  const picture = useMemo(
    () =>
      shown && size.width > 0 && manner !== 'map'
        ? drawToFit(shown.view, size, shown.focus)
        : undefined,
    [shown, size, manner],
  );
  props.onPicture(manner === 'map' ? scene?.picture : picture);

  function onAction(action: Action): void {
    if (action.kind === 'showKey') {
      props.showKey(action.key);
    } else if (action.kind === 'openSubtree') {
      turnTo?.({ subtree: action.node });
    } else if (action.kind === 'goTo') {
      setIsCloseUp(true);
      turnTo?.({ spot: action.place });
    } else if (action.kind === 'chooseObject') {
      props.chooseObject(action.choice);
    }
  }

  const facts = view && 'facts' in view ? view.facts.join(' ') : '';
  const isFromAfar = manner === 'map' && scene?.hasDetail === false;
  return (
    <section class="part">
      <div class="row part-bar">
        <PartTabs
          parts={parts}
          current={(parts.find((part) => part.title === chosenPart) ?? parts[0]).title}
          choose={props.choosePart}
        />
        <div class="row tools">
          {props.tools}
          <button class="link" onClick={() => setIsText(!isText)}>
            {isText ? 'As picture' : 'As text'}
          </button>
        </div>
      </div>
      {view && (
        <LandmarkLine
          view={view}
          picture={picture}
          goTo={(place) => onAction({ kind: 'goTo', place })}
        />
      )}
      <Canvas
        element={props.canvas}
        onScene={setScene}
        {...{ size, structure, title, shown, manner, picture, commands, onAction }}
      />
      <p
        class={manner === 'map' ? 'hint caption steady' : 'hint caption'}
        tabIndex={manner === 'map' ? 0 : undefined}
      >
        {isFromAfar ? scene.legend : `${caption} ${facts}`}
      </p>
      <div class="row foot">
        {props.children}
        <div class="row tools">
          {view && turnTo && manner !== 'map' && <Pagers view={view} turnTo={turnTo} />}
          {hasMap && !isText && view.kind !== 'cost' && (
            <button
              class="link"
              title="A map shows all of it, and a close-up one piece in full"
              onClick={() => setIsCloseUp(!isCloseUp)}
            >
              {isCloseUp ? 'Map' : 'Close-up'}
            </button>
          )}
          {!isText && <ZoomButtons commands={commands} />}
        </div>
      </div>
    </section>
  );
}

function ZoomButtons({ commands }: { commands: RefObject<ZoomCommands> }): JSX.Element {
  return (
    <span class="joined">
      <button aria-label="Zoom out" title="Zoom out" onClick={() => commands.current?.zoomOut()}>
        −
      </button>
      <button aria-label="Zoom in" title="Zoom in" onClick={() => commands.current?.zoomIn()}>
        +
      </button>
      <button onClick={() => commands.current?.fit()}>Fit</button>
    </span>
  );
}

function Pagers({ view, turnTo }: { view: PartView; turnTo(turn: Turn): void }): JSX.Element {
  const grid = view.kind === 'grid' ? view : undefined;
  const here = { start: view.start, column: grid?.columns.start };
  return (
    <>
      <Pager paging={view.paging} noun="page" goTo={(start) => turnTo({ ...here, start })} />
      <Pager
        paging={grid?.columnPaging}
        noun="columns"
        goTo={(column) => turnTo({ ...here, column })}
      />
    </>
  );
}
