import type { IconNode } from 'lucide';
import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Button } from './button.tsx';

interface MenuProps {
  readonly icon?: IconNode;
  /** The name of its button. */
  readonly label: string;
  readonly showsLabel?: boolean;
  /** Which way it opens. */
  readonly side: 'below-left' | 'above-left' | 'right';
  /** For a menu of choices, as against one of settings. */
  readonly closesOnClick?: boolean;
  readonly children: ComponentChildren;
}

/** What waits until it is asked for. */
export function Menu({ icon, label, showsLabel, side, closesOnClick, children }: MenuProps): VNode {
  const [isOpen, setOpen] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!isOpen) return;
    const stop = new AbortController();
    const options = { capture: true, signal: stop.signal };
    const closeUnlessInside = ({ target }: Event): void => setOpen(holder.current?.contains(target as Node) ?? false);
    addEventListener('pointerdown', closeUnlessInside, options);
    addEventListener('focusin', closeUnlessInside, options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false), options);
    return () => stop.abort();
  }, [isOpen]);
  return (
    <div class="menu" ref={holder}>
      <Button icon={icon} label={showsLabel ? undefined : label} expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {showsLabel ? label : undefined}
      </Button>
      {isOpen && (
        <div class={`card menu-body ${side}`} onClick={() => setOpen(!closesOnClick)}>
          {children}
        </div>
      )}
    </div>
  );
}
