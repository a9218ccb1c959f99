import { ScanSearch } from 'lucide';
import type { VNode } from 'preact';
import type { World } from '../../sim/engine/world.ts';
import { PenguinSpawner } from '../../sim/systems/penguins/penguin-spawner.ts';
import { rookeryTunables } from '../../sim/systems/penguins/rookery-tunables.ts';
import { TRY_OUTCOMES, type TryOutcome } from '../../sim/systems/penguins/spawn-checks.ts';
import { flipOverlay, mapStore } from '../../store/page/map-store.ts';
import { currentPanes } from '../../store/playback/panes.ts';
import { playbackStore } from '../../store/playback/playback-store.ts';
import { numberText } from '../../view/words.ts';
import { useRuns } from '../hooks.ts';
import { OverlaySwitch } from '../layer-switches.tsx';
import { Button } from '../parts/button.tsx';

const OUTCOMES = Object.keys(TRY_OUTCOMES) as TryOutcome[];

function showSearch(world: World): void {
  const origin = world.manager(PenguinSpawner).lastSearch?.origin;
  const span = 2.6 * Math.max(world.read(rookeryTunables).firstRadius, world.read(rookeryTunables).secondRadius);
  if (!origin) return;
  playbackStore.setState({ playing: false });
  mapStore.setState({ view: { ...origin, span } });
  if (!mapStore.getState().flipped.includes('search')) flipOverlay('search');
}

/** Which of the spawner's seven checks stopped each try so far. */
export function PenguinChecks(): VNode | null {
  const worlds = useRuns().map((run) => run.world);
  const world = worlds.at(-1);
  if (!world) return null;
  const spawners = worlds.map((each) => each.manager(PenguinSpawner));
  const { lastOutcome, lastSearch } = world.manager(PenguinSpawner);

  return (
    <details class="padded">
      <summary>Penguin checks</summary>
      <table class="tally">
        <thead>
          <tr>
            <th>What ended each try</th>
            {worlds.map((_, side) => (
              <th>{worlds.length > 1 ? currentPanes()[side].title : 'Tries'}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {OUTCOMES.map((outcome, i) => (
            <tr class={outcome === lastOutcome ? 'latest' : undefined}>
              <td>
                {outcome === 'flock' ? '' : `${i + 1}. `}
                {TRY_OUTCOMES[outcome]}
              </td>
              {spawners.map((spawner) => (
                <td>{numberText(spawner.tally[outcome])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div class="stack">
        <OverlaySwitch id="search" />
        <Button icon={ScanSearch} disabled={!lastSearch} onClick={() => showSearch(world)}>
          {lastSearch ? 'Go to the last search' : 'No try has got as far as a search'}
        </Button>
      </div>
    </details>
  );
}
