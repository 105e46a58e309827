// Keeps asking the worker for what the camera sees, one question at a time.
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { MapRequest, Scene } from '../../../src/protocol/maps';
import { host } from '../../common/host';

export interface Shot {
  request: MapRequest;
  scene: Scene;
}

/** Drawing a scene costs the page a frame or two, so a moving camera gets only a few a second. */
const PAUSE_WHILE_MOVING_MS = 140;
const REST_MS = 20;

export function useScene(): { shot: Shot | undefined; want(request: MapRequest): void } {
  const [shot, setShot] = useState<Shot>();
  const line = useRef<{
    wanted?: MapRequest;
    isAsking: boolean;
    answeredAt: number;
    timer?: number;
  }>({
    isAsking: false,
    answeredAt: 0,
  }).current;

  async function ask(): Promise<void> {
    const request = line.wanted;
    if (!request || line.isAsking) {
      return;
    }
    Object.assign(line, { wanted: undefined, isAsking: true });
    // A failure means that a rebuild began, and its end asks again.
    const scene = await host.call('scene', request).catch(() => undefined);
    Object.assign(line, { isAsking: false, answeredAt: performance.now() });
    if (scene) {
      setShot({ request, scene });
    }
    askAtRest();
  }

  function askAtRest(): void {
    clearTimeout(line.timer);
    line.timer = window.setTimeout(() => void ask(), REST_MS);
  }

  function want(request: MapRequest): void {
    line.wanted = request;
    askAtRest();
    if (performance.now() - line.answeredAt > PAUSE_WHILE_MOVING_MS) {
      void ask();
    }
  }

  useLayoutEffect(() => () => void (line.wanted = undefined), []);
  return { shot, want };
}
