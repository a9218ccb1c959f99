import { Layers } from 'lucide';
import type { VNode } from 'preact';
import { useStore } from 'zustand';
import { flipOverlay, mapStore } from '../store/page/map-store.ts';
import { cssOf } from '../view/colour.ts';
import { isShown } from '../view/overlay.ts';
import { OVERLAYS } from '../view/systems.ts';
import { Menu } from './parts/menu.tsx';
import { Swatch } from './parts/swatch.tsx';

export function OverlaySwitch({ id }: { id: string }): VNode | null {
  const flipped = useStore(mapStore, (state) => state.flipped);
  const overlay = OVERLAYS.get(id);
  if (!overlay) return null;
  const isOn = isShown(id, overlay, flipped);
  return (
    <div class="overlay">
      <label>
        <input type="checkbox" checked={isOn} onChange={() => flipOverlay(id)} />
        <Swatch colour={cssOf(overlay.colour)} />
        {overlay.label}
      </label>
      <p class="quiet">{overlay.help}</p>
      {isOn && overlay.key && (
        <p class="key">
          {Object.entries(overlay.key).map(([meaning, shade]) => (
            <span>
              <Swatch colour={cssOf(shade)} />
              {meaning}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

/** The switches, which are the legend too. */
export function LayersMenu(): VNode {
  return (
    <Menu icon={Layers} label="Layers" side="below-left">
      <div class="layers">
        {[...OVERLAYS.keys()].map((id) => (
          <OverlaySwitch id={id} />
        ))}
      </div>
    </Menu>
  );
}
