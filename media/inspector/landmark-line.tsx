// What is broken in the picture, and the way to pointers and faults that lie outside it.
import type { JSX } from 'preact';
import { describeFaults } from '../../src/drawing/faults';
import { keySpots } from '../../src/drawing/key-spots';
import type { Picture } from '../../src/drawing/shapes';
import type { PartView } from '../../src/protocol/views';
import type { Place } from '../../src/structures/core/observer';

interface Props {
  view: PartView;
  /** Not set for a map, which marks them itself. */
  picture: Picture | undefined;
  goTo(place: Place): void;
}

export function LandmarkLine({ view, picture, goTo }: Props): JSX.Element {
  const faults = describeFaults(view);
  const drawn = picture ? keySpots(picture).flatMap(({ pointers = [] }) => pointers) : [];
  const unseen = (view.landmarks ?? []).filter(({ pointer }) =>
    pointer === undefined ? faults === '' : !drawn.includes(pointer),
  );
  return (
    <>
      {faults && <p class="notice error faults">{faults}</p>}
      {picture && unseen.length > 0 && (
        <p class="row hint landmarks">
          Out of view:
          {unseen.map(({ pointer, place }) => (
            <button key={pointer} class={pointer ? 'link key' : 'link'} onClick={() => goTo(place)}>
              {pointer ?? 'a broken place'}
            </button>
          ))}
        </p>
      )}
    </>
  );
}
