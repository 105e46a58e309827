// Shapes to DOM nodes. Text becomes text nodes; no markup is ever parsed.
import { h, type ComponentChild, type JSX } from 'preact';
import type { Action, Picture, Shape } from '../../src/drawing/shapes';

interface Props {
  picture: Picture;
  onAction(action: Action): void;
}

export function PictureView({ picture, onAction }: Props): JSX.Element {
  function toNode(shape: Shape | string): ComponentChild {
    if (typeof shape === 'string') {
      return shape;
    }
    const { tag, attributes, children, action } = shape;
    const handlers = action && { 'data-action': action.kind, onClick: () => onAction(action) };
    return h(tag, { ...attributes, ...handlers }, children.map(toNode));
  }

  const { width, height, description, shapes } = picture;
  return (
    <svg class="picture" role="img" aria-label={description} width={width} height={height}>
      {shapes.map(toNode)}
    </svg>
  );
}
