// Shapes to DOM nodes. Text becomes text nodes; no markup is ever parsed.
import { h, type ComponentChild, type JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Action, Picture, Shape } from '../../src/drawing/shapes';
import { moveFocus } from './picture-keys';
import { useKeyMotion } from './use-key-motion';

interface Props {
  picture: Picture;
  onAction?(action: Action): void;
  /** Keys glide from one picture to the next for as long as this stays the same. */
  scene?: string;
  /** The keys under the cursors of the source. */
  pointed?: string[];
}

export function PictureView({ picture, onAction, scene, pointed }: Props): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  useKeyMotion(svg, picture, scene);
  let isInteractive = false;

  function toNode(shape: Shape | string): ComponentChild {
    if (typeof shape === 'string') {
      return shape;
    }
    const { tag, attributes, children, action } = shape;
    isInteractive ||= action !== undefined;
    const button = action && {
      'data-action': action.kind,
      'data-pointed': action.kind === 'showKey' && pointed?.includes(action.key) ? '' : undefined,
      role: 'button',
      tabindex: -1,
      onClick: () => onAction?.(action),
    };
    return h(tag, { ...attributes, ...button }, children.map(toNode));
  }

  const { width, height, description } = picture;
  const nodes = picture.shapes.map(toNode);
  // The picture is one stop of the Tab key, and the arrow keys go on from there.
  const manner = isInteractive
    ? ({ role: 'group', tabindex: 0, onKeyDown: moveFocus } as const)
    : ({ role: 'img' } as const);
  return (
    <svg
      class="picture"
      aria-label={description}
      width={width}
      height={height}
      ref={svg}
      {...manner}
    >
      {nodes}
    </svg>
  );
}
