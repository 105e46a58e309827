import { useEffect, useState } from 'preact/hooks';
import { remember, remembered } from '../common/host';

export interface Fold {
  isOpen: boolean;
  toggle(): void;
}

/** Something that is folded away until it is asked for, or `matters`. It stays as it is through a reload. */
export function useFold(name: string, matters = false): Fold {
  const [isOpen, setIsOpen] = useState(remembered().unfolded?.includes(name) ?? false);
  useEffect(() => setIsOpen((wasOpen) => wasOpen || matters), [matters]);
  function toggle(): void {
    const others = remembered().unfolded?.filter((other) => other !== name) ?? [];
    remember({ unfolded: isOpen ? others : [...others, name] });
    setIsOpen(!isOpen);
  }
  return { isOpen, toggle };
}
