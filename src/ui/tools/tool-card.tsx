import { X } from 'lucide';
import type { VNode } from 'preact';
import { isThing, THINGS } from '../../sim/commands.ts';
import type { World } from '../../sim/engine/world.ts';
import { MigrationManager } from '../../sim/systems/migration/migration-manager.ts';
import type { Behaviour } from '../../sim/systems/players/player-brain.ts';
import { addCommand } from '../../store/scenario/edits.ts';
import { mapStore } from '../../store/page/map-store.ts';
import { PROPS, toolStore, type ToolId, type ToolOptions } from '../../store/page/tool-store.ts';
import { chooseTool, chosenFlock, chosenPlayer, finishSketch, setToolOptions, TOOLS } from '../../store/page/tools.ts';
import { capitalised } from '../../view/words.ts';
import { Button } from '../parts/button.tsx';
import { NumberField, Select, type Choice } from '../parts/fields.tsx';
import { useRuns, useStore } from '../use-store.ts';
import { CalendarOptions } from './calendar-options.tsx';
import { SpeciesOptions } from './species-options.tsx';

interface OptionsProps {
  readonly world: World;
  readonly options: ToolOptions;
}

const BEHAVIOURS: Choice<Behaviour>[] = [
  { value: 'wander', label: 'Wanders nearby' },
  { value: 'coast', label: 'Follows the coast' },
  { value: 'stand', label: 'Stands still' },
];

function PlayerChoice({ world, options }: OptionsProps): VNode {
  const choices = world.players.map(({ name }) => ({ value: name ?? '', label: name ?? '' }));
  return (
    <Select
      label="Player"
      value={chosenPlayer(world, options) ?? ''}
      choices={choices}
      onChange={(player) => setToolOptions({ player })}
    />
  );
}

function RouteOptions(props: OptionsProps): VNode {
  const points = useStore(mapStore, ({ sketch }) => sketch.length);
  return (
    <>
      <PlayerChoice {...props} />
      <Button primary disabled={points === 0} onClick={finishSketch}>
        Finish the route
      </Button>
    </>
  );
}

function FlockChoice({ world, options }: OptionsProps): VNode {
  const choices = world
    .manager(MigrationManager)
    .allPopulations()
    .map(({ uid, currentNode }) => ({ value: uid, label: `${uid}, in ${currentNode}` }));
  return (
    <Select
      label="Flock"
      value={chosenFlock(world, options) ?? 0}
      choices={choices}
      onChange={(flock) => setToolOptions({ flock })}
    />
  );
}

function PropChoice({ options: { prop } }: OptionsProps): VNode {
  const choices = PROPS.map((value) => ({ value, label: capitalised(isThing(value) ? THINGS[value].noun : value) }));
  return (
    <>
      <Select label="Prop" value={prop} choices={choices} onChange={(next) => setToolOptions({ prop: next })} />
      {isThing(prop) && <p class="quiet">{THINGS[prop].hint}</p>}
    </>
  );
}

function StopStorm(): VNode {
  return <Button onClick={() => addCommand({ type: 'stopStorm' })}>Stop the storm</Button>;
}

const OPTIONS: Partial<Record<ToolId, (props: OptionsProps) => VNode>> = {
  calendar: CalendarOptions,
  addPlayer: ({ options }) => (
    <Select
      label="Behaviour"
      value={options.behaviour}
      choices={BEHAVIOURS}
      onChange={(behaviour) => setToolOptions({ behaviour })}
    />
  ),
  movePlayer: PlayerChoice,
  route: RouteOptions,
  releaseFlock: SpeciesOptions,
  sendFlock: FlockChoice,
  honey: ({ options }) => (
    <>
      <NumberField
        label="Radius (units)"
        value={options.honeyRadius}
        onChange={(honeyRadius) => setToolOptions({ honeyRadius })}
      />
      <NumberField
        label="Lasts (s)"
        value={options.honeyDuration}
        onChange={(honeyDuration) => setToolOptions({ honeyDuration })}
      />
    </>
  ),
  prop: PropChoice,
  paintStorm: StopStorm,
  growStorm: StopStorm,
};

/** What the chosen tool does, and its options. */
export function ToolCard(): VNode | null {
  const tool = useStore(toolStore, (state) => state.tool);
  const options = useStore(toolStore, (state) => state.toolOptions);
  const run = useRuns().at(-1);
  if (tool === 'select' || !run) return null;
  const Options = OPTIONS[tool];
  return (
    <section class="card tool-card" aria-label="Tool options">
      <div class="row spread">
        <strong>{TOOLS[tool].label}</strong>
        <Button icon={X} label="Put the tool down" onClick={() => chooseTool('select')} />
      </div>
      <p class="quiet">{TOOLS[tool].hint}</p>
      {Options && <Options world={run.world} options={options} />}
    </section>
  );
}
