import type { VNode } from 'preact';
import { BLANK_SCENARIO, type Opened } from '../../scenario/scenario.ts';
import { open } from '../../store/scenario/opening.ts';
import type { WorldChoice } from '../../store/page/panel-store.ts';
import { pickFiles } from '../file-input.ts';
import { Button } from '../parts/button.tsx';

const MOST_EARLIER = 5;

export function WorldChoices({ choices }: { choices: readonly WorldChoice[] }): VNode {
  return (
    <ul class="stack">
      {choices.map(({ label, saves: [newest, ...earlier] }) => (
        <li class="row wraps">
          <Button primary onClick={newest.read}>
            {label}: newest save ({Number(newest.name)})
          </Button>
          {earlier.length > 0 && <span class="quiet">or an earlier one:</span>}
          {earlier.slice(0, MOST_EARLIER).map(({ name, read }) => (
            <Button onClick={read}>{Number(name)}</Button>
          ))}
        </li>
      ))}
    </ul>
  );
}

export function NeedsWorld({
  opened: { scenario },
  choices,
}: {
  opened: Opened;
  choices?: readonly WorldChoice[];
}): VNode {
  const { world, name, note, tunables, variants, editing } = scenario;
  const openOnIsland = (): Promise<void> =>
    open({ scenario: { ...BLANK_SCENARIO, name, note, tunables, variants, editing } });
  return (
    <>
      <p>
        “{name}” plays on a world from the game
        {world.kind === 'saved' && ` (${world.name}; fingerprint ${world.fingerprint})`}. A world is too large for a
        link, and this browser has not seen this one.
      </p>
      <p>Choose that save, or drop it here. Or ask the sender for a scenario file, which includes the world.</p>
      <div class="row wraps">
        <Button primary onClick={pickFiles}>
          Choose the save…
        </Button>
        <Button onClick={openOnIsland}>Open its tuning on an island</Button>
      </div>
      {choices && <WorldChoices choices={choices} />}
      <p class="quiet">What shows behind this dialog is not that scenario.</p>
    </>
  );
}
