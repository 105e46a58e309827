// The keyboard in a picture: arrows move among what can be clicked, and Enter or Space clicks.
import type { JSX } from 'preact';

/** Going up or down prefers what is straight ahead. */
const SIDEWAYS_PENALTY = 3;

function centreOf(element: Element): { x: number; y: number } {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

function nearest(targets: SVGElement[], from: Element, direction: 1 | -1): SVGElement | undefined {
  const start = centreOf(from);
  const ahead = targets.flatMap((target) => {
    const { x, y } = centreOf(target);
    const advance = direction * (y - start.y);
    const distance = advance + SIDEWAYS_PENALTY * Math.abs(x - start.x);
    return advance > 1 ? [{ target, distance }] : [];
  });
  return ahead.sort((first, second) => first.distance - second.distance).at(0)?.target;
}

export function moveFocus(event: JSX.TargetedKeyboardEvent<SVGSVGElement>): void {
  const picture = event.currentTarget;
  const targets = [...picture.querySelectorAll<SVGElement>('[data-action]')];
  const position = targets.indexOf(event.target as SVGElement);
  const current = targets[position];
  const entry = picture.querySelector<SVGElement>('.focus[data-action]') ?? targets[0];
  const go = (next: () => SVGElement | undefined) => (): void =>
    (current ? next() : entry)?.focus();
  const click = (): void => void current?.dispatchEvent(new MouseEvent('click'));
  const commands: Partial<Record<string, () => void>> = {
    ArrowRight: go(() => targets[position + 1]),
    ArrowLeft: go(() => targets[position - 1]),
    ArrowDown: go(() => nearest(targets, current, 1)),
    ArrowUp: go(() => nearest(targets, current, -1)),
    Home: () => targets[0].focus(),
    End: () => targets.at(-1)?.focus(),
    Enter: click,
    ' ': click,
  };
  const command = commands[event.key];
  if (command) {
    event.preventDefault();
    event.stopPropagation();
    command();
  }
}
