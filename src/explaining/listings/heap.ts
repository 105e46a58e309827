import type { OptionValues } from '../../structures/core/options';
import { line, script, type Line, type Scripts } from './script';

function sinking(better: string, indent: string): Line[] {
  return [
    line(`${indent}while it has a child:`),
    line(`${indent}  c = its ${better} child`, 'siblings'),
    line(`${indent}  if c is not ${better}: stop`, 'child and parent'),
    line(`${indent}  swap it with c`, 'move'),
  ];
}

function rising(better: string): Line[] {
  return [
    line('while it has a parent:'),
    line(`  if key is not ${better}: stop`, 'child and parent'),
    line('  swap it with its parent', 'move'),
  ];
}

export function heapScripts({ top, build }: OptionValues): Scripts {
  const better = top === 'largest' ? 'larger' : 'smaller';
  const push = script('Push', line('put key in the first free cell', 'write'), rising(better));
  const heapify = script(
    'Heapify',
    line('take the list as the array', 'leaves'),
    line('for each parent, from the last:', 'select'),
    sinking(better, '  '),
  );
  return {
    push,
    pop: script(
      'Pop',
      line('read the top; if none, return', 'probe'),
      line('move the last key to the top', 'remove'),
      sinking(better, ''),
      line('return the old top'),
    ),
    decreaseKey: script(
      top === 'largest' ? 'Increase key' : 'Decrease key',
      line('put the new key in its cell', 'write'),
      rising(better),
    ),
    build: build === 'pushes' ? push : heapify,
  };
}
