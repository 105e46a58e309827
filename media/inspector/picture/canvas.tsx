// The room of the picture: a whole part, a map or a page of it, or the same as text.
import type { JSX, RefObject } from 'preact';
import { partAsText, WHOLE_WINDOW } from '../../../src/drawing/part-text';
import type { Scene } from '../../../src/protocol/maps';
import type { Action, Picture, Size } from '../../../src/protocol/pictures';
import type { ObjectsView } from '../../../src/protocol/views';
import { PictureView } from '../../common/picture-view';
import type { Shown } from '../use-window';
import { MapView } from './map-view';
import { usePointedKeys } from './use-pointed';
import type { ZoomCommands } from './zoom';
import { Zoomable } from './zoomable';

export type Manner = 'picture' | 'map' | 'text';

interface Props {
  element: RefObject<HTMLDivElement>;
  size: Size;
  title: string;
  /** Another one opens whole, also if its part has the same title. */
  structure: string;
  shown: Shown | undefined;
  manner: Manner;
  /** Of `shown`, unless that is a map. */
  picture: Picture | undefined;
  commands: RefObject<ZoomCommands>;
  onAction(action: Action): void;
  onScene(scene: Scene): void;
}

/** The same from stop to stop, which the object's number is not. */
function nameOfLatest({ boxes, latest }: ObjectsView): string {
  return JSON.stringify(boxes.find(({ object }) => object === latest)?.path ?? '');
}

export function Canvas({
  element,
  size,
  title,
  structure,
  shown,
  manner,
  picture,
  commands,
  onAction,
  onScene,
}: Props): JSX.Element {
  const pointed = usePointedKeys();

  function contentOf({ view, focus }: Shown): JSX.Element | undefined {
    const common = { size, pointed, commands };
    if (manner === 'text') {
      return <pre tabIndex={0}>{partAsText(view, WHOLE_WINDOW).join('\n')}</pre>;
    }
    if (manner === 'map') {
      return (
        <MapView
          key={`${structure} ${title}`}
          part={title}
          version={view}
          focus={focus}
          {...common}
          {...{ onAction, onScene }}
        />
      );
    }
    const latest = view.kind === 'objects' ? nameOfLatest(view) : undefined;
    const hasSubject = focus?.key !== undefined || view.spot !== undefined;
    const scene = `${title} ${view.start} ${size.width}`;
    return (
      picture && (
        <Zoomable
          key={`${structure} ${title} ${view.start}`}
          {...common}
          {...{ picture, latest, hasSubject }}
        >
          <PictureView {...{ picture, onAction, scene, pointed }} />
        </Zoomable>
      )
    );
  }

  return (
    <div
      class="canvas"
      data-kind={shown?.view.kind}
      role="tabpanel"
      aria-label={title}
      ref={element}
    >
      {shown && size.width > 0 && contentOf(shown)}
    </div>
  );
}
