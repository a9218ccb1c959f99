import { describeAdditions, offersFor, whyNoFlocks } from '../../game-files/additions.ts';
import { tuningFrom } from '../../game-files/code/lua-tuning.ts';
import { listValues } from '../../game-files/mod/changes.ts';
import { type LuaTuning, mergeSettings } from '../../game-files/open-file.ts';
import type { Save } from '../../game-files/save.ts';
import { summarise, type Settings } from '../../game-files/settings.ts';
import { withBaselineFrom, withSave, withSettings } from '../../game-files/with-save.ts';
import { count, InputError } from '../../scenario/input-error.ts';
import { MAP_VIEW } from '../../scenario/map-presets.ts';
import { openPreset } from '../../scenario/presets.ts';
import {
  changedBy,
  isWorldFor,
  keyOf,
  type Opened,
  referenceTo,
  type Scenario,
  withEachTuning,
} from '../../scenario/scenario.ts';
import { baselineOf, isNamedByUser, withTuningOf } from '../../scenario/scenes.ts';
import { withBaselineAt, withVariant } from '../../scenario/variants.ts';
import type { Changes } from '../../sim/engine/tuning.ts';
import { changesBetween } from '../../sim/figures.ts';
import { isDerived } from '../../sim/tuning.ts';
import type { WorldData } from '../../sim/world/world-data.ts';
import { edit } from '../scenario/edits.ts';
import { mapStore } from '../page/map-store.ts';
import { open } from '../scenario/opening.ts';
import { panelStore } from '../page/panel-store.ts';
import { decodePicture, makeSubject } from '../storage/pictures.ts';
import { playbackStore } from '../playback/playback-store.ts';
import { scenarioStore } from '../scenario/scenario-store.ts';
import { notify } from '../page/status-store.ts';
import { savedWorldOf, storeWorld } from '../storage/stored-worlds.ts';

/** A file's "default" can undo a designer's own change, which must not pass unnoticed. */
function describeResets(before: Scenario, values: Changes): string[] {
  const changed = changesBetween(before.tunables, scenarioStore.getState().scenario.tunables);
  const resets = changed.filter(({ figure, to }) => figure.id in values && to === figure.default);
  if (resets.length === 0) return [];
  return [`Back to the default: ${resets.map(({ figure, from }) => `${figure.label} (was ${from})`).join(', ')}.`];
}

function describeContents({ rooms, colonies, date, migration, storm }: WorldData): string {
  const contents = [
    count(rooms.length, 'room'),
    count(colonies.length, 'penguin colony', 'penguin colonies'),
    count(migration.flocks.length, 'flock'),
  ];
  return `It is ${date.season}, with ${contents.join(', ')} and ${storm?.length ? 'a' : 'no'} moonstorm.`;
}

async function supplyWorld(opened: Opened, save: Save): Promise<void> {
  const { world } = save;
  const wanted = opened.scenario.world;
  if (wanted.kind === 'saved' && !isWorldFor(wanted, world)) {
    throw new InputError(
      `This is another world (${world.name}; fingerprint ${keyOf(world)}). The scenario needs the very save that it was made on (${wanted.name}; fingerprint ${keyOf(wanted)}).`,
    );
  }
  void storeWorld(world);
  await open({ ...opened, scenario: withBaselineFrom(opened.scenario, save) });
}

/** Moves the open scenario onto a save, or gives a waiting scenario the save that it needs. */
export async function applySave(save: Save): Promise<void> {
  const { world, notes, settings } = save;
  const { dialog } = panelStore.getState();
  if (dialog?.kind === 'needsWorld') return supplyWorld(dialog.opened, save);
  if (scenarioStore.getState().scenario.world.kind === 'lab') await open(openPreset('default'));

  const before = scenarioStore.getState().scenario;
  const moved = withBaselineFrom(withSave(before, save, { asSaved: !isWorldFor(before.world, world) }), save);
  void storeWorld(world);
  edit(() => ({ ...moved, world: referenceTo(world), name: isNamedByUser(before) ? before.name : world.name }));
  playbackStore.setState({ wantedTick: 0 });
  mapStore.setState({ view: MAP_VIEW, selection: null });
  panelStore.setState({ dialog: null });

  const dropped = before.commands.length - moved.commands.length;
  const lines = [
    `${describeContents(world.data)} ${whyNoFlocks(moved, world.data)?.reason ?? ''}`.trim(),
    describeAdditions(moved, world.data),
    ...notes,
    ...(dropped > 0
      ? [`${count(dropped, 'command')} for places on the old map left with it; Undo brings both back.`]
      : []),
    ...summarise(settings),
    ...describeResets(before, settings.values),
  ];
  const offers = offersFor(moved, world.data).map(({ offer, values }) => ({
    label: offer,
    run: () => edit((scenario) => withEachTuning(scenario, (tuning) => changedBy(tuning, values))),
  }));
  notify(`Opened ${world.name}`, lines, offers);
}

/** Files that come together count together, as a cluster's two do in the game. */
export function applySettings(files: ReadonlyMap<string, Settings>): void {
  const before = scenarioStore.getState().scenario;
  const settings = mergeSettings([...files.values()], before.seed);
  const { scenario, remarks } = withSettings(before, settings, savedWorldOf(before));
  edit(() => scenario);
  notify(`World settings from ${[...files.keys()].join(' and ')}`, [
    ...remarks,
    ...describeResets(before, settings.values),
  ]);
}

/** Someone's Lua becomes a variant, so that its outcomes show beside the baseline's. */
export async function applyTuning(file: LuaTuning): Promise<void> {
  if (scenarioStore.getState().scenario.world.kind === 'lab') await open(openPreset('default'));
  const before = scenarioStore.getState().scenario;
  const { tunables, remarks } = tuningFrom(before, file);
  const changes = changesBetween(baselineOf(before), tunables).filter(
    ({ figure }) => !isDerived(figure) || figure.id in tunables,
  );
  panelStore.setState({ dialog: null, sideTab: 'tune' });
  if (changes.length === 0)
    return notify(`Read ${file.name}`, ['It changes no figure that Rookery simulates.', ...file.remarks, ...remarks]);
  const added = withVariant(before, {
    name: file.name,
    note: file.remarks.filter((line) => line.startsWith('Not read')).join('\n'),
    tunables,
  });
  edit(() => added);
  const listed = changes.map(({ figure, from, to }) => {
    const unit = 'unit' in figure && figure.unit ? ` ${figure.unit}` : '';
    return `${figure.label} ${listValues([from])} -> ${listValues([to])}${unit}`;
  });
  const lines = [
    `It is now a variant, with ${count(changes.length, 'change')}: ${listed.join('; ')}.`,
    ...file.remarks,
    ...remarks,
  ];
  const adopt = (): void => {
    edit((scenario) => withBaselineAt(scenario, tunables));
    notify(`Read ${file.name}`, lines.with(0, 'It is now the baseline.'));
  };
  notify(`Read ${file.name}`, lines, [{ label: 'Make it the baseline', run: adopt }]);
}

/** A picture that is dropped on the map opens a blank lab. */
export async function applyPicture(digest: string, bytes: Uint8Array): Promise<void> {
  (await decodePicture(bytes)).close();
  const { scenario } = scenarioStore.getState();
  const blank = openPreset('lab-blank');
  if (scenario.world.kind !== 'lab')
    await open({ ...blank, scenario: withTuningOf(blank.scenario, scenario) }, { isOwn: true });
  await makeSubject(digest, bytes);
}
