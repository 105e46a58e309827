import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Size } from '../../src/protocol/pictures';

/** The element's inner size, which is 0 until it is known. It is the same object until it changes. */
export function useSize(element: RefObject<HTMLElement>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const measure = (): void =>
      setSize((known) => {
        const { clientWidth: width = 0, clientHeight: height = 0 } = element.current ?? {};
        const isNew = width > 0 && (width !== known.width || height !== known.height);
        return isNew ? { width, height } : known;
      });
    const observer = new ResizeObserver(measure);
    if (element.current) {
      observer.observe(element.current);
    }
    measure();
    return () => observer.disconnect();
  }, [element]);
  return size;
}
