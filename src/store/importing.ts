import { proxy } from 'comlink';
import { differences } from '../experiments/comparison.ts';
import { findWorlds, type FoundWorld } from '../game-files/cluster.ts';
import { WHERE_WORLDS_ARE } from '../game-files/game-file.ts';
import { withSave, type Save } from '../game-files/save.ts';
import { summarise } from '../game-files/settings.ts';
import { count, InputError } from '../scenario/input-error.ts';
import { enforceFileSize } from '../scenario/limits.ts';
import { MAP_VIEW } from '../scenario/map-presets.ts';
import { openPreset, PRESETS } from '../scenario/presets.ts';
import type { Scenario } from '../scenario/scenario.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { edit, tuned } from './edits.ts';
import type { ImportApi, Imported } from './import.worker.ts';
import { mapStore } from './map-store.ts';
import { open } from './opening.ts';
import { panelStore } from './panel-store.ts';
import { playbackStore } from './playback-store.ts';
import { scenarioStore } from './scenario-store.ts';
import { notify, showError, statusStore } from './status-store.ts';
import { storeWorld } from './stored-worlds.ts';
import { WorkerHost } from './worker-host.ts';

/** A file, and its path within whatever was dropped. */
export interface Dropped {
  readonly file: File;
  readonly path: string;
}

const UNTOUCHED = 'The open scenario is as it was.';
/** Reading the bytes is the part of the work whose progress can be measured. */
const READING_SHARE = 0.6;

function isNamedByUser({ name, world }: Scenario): boolean {
  return ![...PRESETS.values()].some(({ label }) => label === name) && (world.kind !== 'saved' || world.name !== name);
}

/** A file's "default" can undo a designer's own change, which must not pass unnoticed. */
function describeResets(before: Scenario, values: Changes): string[] {
  const resets = differences(before.tunables, scenarioStore.getState().scenario.tunables).filter(
    ({ tunable, b }) => tunable.id in values && b === tunable.default,
  );
  return resets.length > 0
    ? [`Back to the default: ${resets.map(({ tunable, a }) => `${tunable.label} (was ${a})`).join(', ')}.`]
    : [];
}

async function openWorld(save: Save): Promise<void> {
  const { world, notes, settings } = save;
  const { dialog } = panelStore.getState();
  if (dialog?.kind === 'needsWorld') {
    const wanted = dialog.opened.scenario.world;
    if (wanted.kind === 'saved' && wanted.fingerprint !== world.fingerprint) {
      throw new InputError(
        `This is another world (${world.name}; fingerprint ${world.fingerprint}). The scenario needs the very save that it was made on (${wanted.name}; fingerprint ${wanted.fingerprint}).`,
      );
    }
    void storeWorld(world);
    await open(dialog.opened);
    return;
  }
  if (scenarioStore.getState().scenario.world.kind === 'lab') await open(openPreset('default'));
  const before = scenarioStore.getState().scenario;
  void storeWorld(world);
  edit(() => ({ ...withSave(before, save), name: isNamedByUser(before) ? before.name : world.name }));
  playbackStore.setState({ wantedTick: 0 });
  mapStore.setState({ view: MAP_VIEW, selection: null });
  panelStore.setState({ dialog: null });
  const dropped = before.commands.length - scenarioStore.getState().scenario.commands.length;
  const { rooms, colonies, date } = world.data;
  notify(`Opened ${world.name}`, [
    `It is ${date.season}, with ${count(rooms.length, 'room')} and ${count(colonies.length, 'penguin colony', 'penguin colonies')}.`,
    ...notes,
    ...(dropped > 0
      ? [`${count(dropped, 'command')} for places on the old map left with it; Undo brings both back.`]
      : []),
    ...summarise(settings),
    ...describeResets(before, settings.values),
  ]);
}

function offerWorlds(worlds: readonly FoundWorld[], read: (path: string) => Promise<void>): void {
  if (worlds.length === 0) throw new InputError(`There is no saved world in it. ${WHERE_WORLDS_ARE}`);
  const choices = worlds.map(({ label, paths }) => ({
    label,
    saves: paths.map((path) => ({ name: path.slice(-10), read: () => read(path) })),
  }));
  const { dialog } = panelStore.getState();
  panelStore.setState({
    dialog: dialog?.kind === 'needsWorld' ? { ...dialog, choices } : { kind: 'chooseWorld', choices },
  });
}

async function accept(imported: Imported, file: File): Promise<void> {
  if (imported.kind === 'zip') return offerWorlds(imported.worlds, (path) => importFile(file, path));
  if (imported.kind === 'world') return openWorld(imported.save);
  if (imported.kind === 'settings') {
    const before = scenarioStore.getState().scenario;
    const { settings } = imported;
    edit(tuned(settings.values));
    notify(`World settings from ${file.name}`, [...summarise(settings), ...describeResets(before, settings.values)]);
    return;
  }
  if (imported.opened.savedWorld) void storeWorld(imported.opened.savedWorld);
  await open(imported.opened);
}

async function importFile(file: File, entry: string | null = null): Promise<void> {
  let host: WorkerHost<ImportApi> | undefined;
  let over = false;
  const cancel = (): void => {
    over = true;
    host?.stop();
    statusStore.setState({ working: null });
  };
  const show = (share: number): void => {
    if (!over)
      statusStore.setState({
        working: { label: `${share < 1 ? 'Reading' : 'Surveying'} ${file.name}`, share: share * READING_SHARE, cancel },
      });
  };
  try {
    enforceFileSize(file.size);
    show(0);
    host = new WorkerHost(new Worker(new URL('./import.worker.ts', import.meta.url), { type: 'module' }));
    await accept(
      await host.call<Imported>((remote) =>
        remote.read(file, entry, scenarioStore.getState().scenario.seed, proxy(show)),
      ),
      file,
    );
  } catch (error) {
    if (!over) showError(`${file.name} cannot be opened`, error, UNTOUCHED);
  } finally {
    cancel();
  }
}

/** Opens loose files in turn; of a folder, it offers the worlds. */
export async function importDropped(dropped: readonly Dropped[]): Promise<void> {
  if (dropped.length > 0 && dropped.every(({ path }) => !path.includes('/'))) {
    // Settings go last, so that a world's own do not overwrite them.
    for (const { file } of dropped.toSorted((a, b) => b.file.size - a.file.size)) await importFile(file);
    return;
  }
  const files = new Map(dropped.map(({ path, file }) => [path, file]));
  try {
    offerWorlds(findWorlds([...files.keys()]), (path) => importFile(files.get(path) ?? dropped[0].file));
  } catch (error) {
    showError('This folder cannot be opened', error, UNTOUCHED);
  }
}
