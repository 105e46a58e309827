// A large part as a map. While the camera moves, the last scene is stretched until the next arrives.
import { zoomIdentity, type ZoomTransform } from 'd3-zoom';
import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Camera, PlaceRequest, Scene } from '../../../src/protocol/maps';
import type { Action, Size } from '../../../src/protocol/pictures';
import type { Focus } from '../../../src/protocol/views';
import { host } from '../../common/host';
import { PictureView } from '../../common/picture-view';
import { usePointedFocus } from './use-pointed';
import { useScene, type Shot } from './use-scene';
import { FLIGHT_MS, FRAME_LABEL, useZoom, type ZoomCommands } from './zoom';

interface Props {
  part: string;
  /** Another object means that the structure may have changed. */
  version: object;
  size: Size;
  focus: Focus | undefined;
  pointed: string[];
  commands: RefObject<ZoomCommands>;
  onAction(action: Action): void;
  onScene(scene: Scene): void;
}

function cameraOf({ k, x, y }: ZoomTransform): Camera {
  return { zoom: k, x, y };
}

/** From the camera that a scene was drawn for to the present one. */
function stretchOf({ request: { camera: then }, scene }: Shot, now: Camera): string {
  const scale = now.zoom / then.zoom;
  const [x, y] = [now.x - scale * then.x, now.y - scale * then.y];
  return scene.zoomsDown
    ? `translate(${x}px, ${y}px) scale(${scale})`
    : `translateX(${x}px) scaleX(${scale})`;
}

export function MapView({
  part,
  version,
  size,
  focus,
  pointed,
  commands,
  onAction,
  onScene,
}: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const content = useRef<HTMLDivElement>(null);
  const { shot, want } = useScene();
  const pointedFocus = usePointedFocus(pointed, focus);
  const zoom = useZoom(frame, commands, {
    onZoom: follow,
    fit: () => zoom.moveTo(zoomIdentity, FLIGHT_MS),
  });

  function stretch(): void {
    const camera = cameraOf(zoom.transform);
    const isCurrent = JSON.stringify(camera) === JSON.stringify(shot?.request.camera);
    content.current?.style.setProperty('transform', shot ? stretchOf(shot, camera) : null);
    frame.current?.setAttribute('aria-busy', String(!isCurrent));
  }

  function follow(): void {
    stretch();
    want({ part, frame: size, camera: cameraOf(zoom.transform), focus: pointedFocus ?? focus });
  }

  async function flyTo(place: Pick<PlaceRequest, 'path' | 'key'>): Promise<void> {
    const camera = await host
      .call('cameraOn', { part, frame: size, ...place })
      .catch(() => undefined);
    if (camera && frame.current) {
      zoom.moveTo(zoomIdentity.translate(camera.x, camera.y).scale(camera.zoom), FLIGHT_MS);
    }
  }

  useLayoutEffect(() => {
    zoom.behaviour.translateExtent([
      [0, 0],
      [size.width, size.height],
    ]);
    follow();
  }, [version, size, focus, pointedFocus]);

  useLayoutEffect(() => {
    zoom.behaviour.scaleExtent([1, shot?.scene.mostZoom ?? 1]);
    stretch();
    if (shot) {
      onScene(shot.scene);
    }
  }, [shot]);

  // A search zooms to its key. The cursor in the source only leads a map that is zoomed in already.
  useLayoutEffect(() => void (focus?.key !== undefined && flyTo(focus)), [focus, size]);
  useLayoutEffect(
    () => void (pointedFocus && shot?.scene.hasDetail && flyTo(pointedFocus)),
    [pointedFocus],
  );

  const act = (action: Action): void =>
    action.kind === 'zoomTo' ? void flyTo({ path: [action.place] }) : onAction(action);
  return (
    <div
      class="zoom-frame map"
      role="group"
      tabIndex={0}
      aria-label={FRAME_LABEL}
      onKeyDown={zoom.onKeyDown}
      ref={frame}
    >
      <div class="zoom-content" ref={content}>
        {shot && <PictureView picture={shot.scene.picture} onAction={act} pointed={pointed} />}
      </div>
    </div>
  );
}
