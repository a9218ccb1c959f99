import type { VNode } from 'preact';
import { mapStore } from '../store/page/map-store.ts';
import { OVERLAY_IDS, OVERLAYS, toggled, type OverlayId } from '../store/page/overlays.ts';
import { cssOf } from '../view/colour.ts';
import { VERDICT_COLOURS } from '../view/systems/penguins/search.ts';
import { useStore } from './use-store.ts';

export function Swatch({ colour }: { colour: string }): VNode {
  return <i class="swatch" style={{ background: colour }} />;
}

export function OverlaySwitch({ id }: { id: OverlayId }): VNode {
  const overlays = useStore(mapStore, (state) => state.overlays);
  const { label, help, colour } = OVERLAYS[id];
  return (
    <div class="overlay">
      <label>
        <input
          type="checkbox"
          checked={overlays.includes(id)}
          onChange={() => mapStore.setState({ overlays: toggled(overlays, id) })}
        />
        <Swatch colour={cssOf(colour)} />
        {label}
      </label>
      <p class="quiet">{help}</p>
      {id === 'search' && overlays.includes(id) && (
        <p class="key">
          {Object.entries(VERDICT_COLOURS).map(([verdict, shade]) => (
            <span>
              <Swatch colour={cssOf(shade)} />
              {verdict}
            </span>
          ))}
        </p>
      )}
    </div>
  );
}

/** The switches, which are the legend too. */
export function LayersPanel(): VNode {
  return (
    <div class="scroll padded">
      {OVERLAY_IDS.map((id) => (
        <OverlaySwitch id={id} />
      ))}
    </div>
  );
}
