// A part that is too large for one picture is a map: its worker draws whatever a camera sees.
import type { Place } from '../structures/core/observer';
import type { Picture, Size } from './pictures';
import type { Focus } from './views';

/** At a zoom of 1 the whole map fills the frame. `x` and `y` then shift it, in pixels. */
export interface Camera {
  zoom: number;
  x: number;
  y: number;
}

export interface MapRequest {
  part: string | undefined;
  frame: Size;
  camera: Camera;
  focus?: Focus;
}

export interface Scene {
  /** In the frame's own pixels. It reaches a little beyond the frame, for panning. */
  picture: Picture;
  /** How to read it at this zoom. */
  legend: string;
  /** The keys can be read. */
  hasDetail: boolean;
  mostZoom: number;
  /** False if it only stretches sideways, and always fills the height. */
  zoomsDown: boolean;
}

export interface PlaceRequest extends Pick<MapRequest, 'part' | 'frame'> {
  /** The last of them that the part has is gone to. */
  path: Place[];
  key?: string;
}
