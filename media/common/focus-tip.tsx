// A browser shows a title only to the mouse. This shows it to the keyboard.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';

const GAP = 4;
const WIDEST_TIP = 300;

interface Tip {
  sentence: string;
  left: number;
  top: number;
}

function tipFor(element: Element): Tip | undefined {
  const sentence = element.matches('.figure')
    ? element.getAttribute('title')
    : element.querySelector(':scope > title')?.textContent;
  if (!sentence || !element.matches(':focus-visible')) {
    return undefined;
  }
  const { left, bottom } = element.getBoundingClientRect();
  return {
    sentence,
    left: Math.max(0, Math.min(left, innerWidth - WIDEST_TIP)),
    top: bottom + GAP,
  };
}

export function FocusTip(): JSX.Element | null {
  const [tip, setTip] = useState<Tip>();
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    addEventListener('focusin', ({ target }) => setTip(tipFor(target as Element)), { signal });
    addEventListener('focusout', () => setTip(undefined), { signal });
    addEventListener('keydown', ({ key }) => key === 'Escape' && setTip(undefined), { signal });
    return () => listening.abort();
  }, []);
  return tip ? (
    <div class="tip" role="tooltip" style={{ left: tip.left, top: tip.top }}>
      {tip.sentence}
    </div>
  ) : null;
}
