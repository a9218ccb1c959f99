import { InputError, quote } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { readLink } from '../../scenario/link.ts';
import { openPreset } from '../../scenario/presets.ts';
import type { Opened } from '../../scenario/scenario.ts';
import { isUntouchedScene } from '../../scenario/scenes.ts';
import { forgetAddress, replaceAddress } from './address-bar.ts';
import { type LibraryEntry, listLibrary, saveMoment, saveToLibrary, type Version } from './library.ts';
import { linkTo, presentMoment } from '../scenario/moment.ts';
import { open } from '../scenario/opening.ts';
import { IS_EMBEDDED, SINGLE_FILE } from '../page/page-kind.ts';
import { panelStore } from '../page/panel-store.ts';
import { storePicture } from './pictures.ts';
import { scenarioStore, wasEdited, type ScenarioState } from '../scenario/scenario-store.ts';
import { dismiss, type Notice, offer, showError, showLastingError } from '../page/status-store.ts';
import { keepInMemory } from './stored-worlds.ts';

async function readOwnScenario(file: NonNullable<typeof SINGLE_FILE>): Promise<Opened> {
  if (!file.scenarioFile) return openPreset('default');
  const { readScenarioFile } = await import('../../scenario/scenario-file.ts');
  const opened = readScenarioFile(file.scenarioFile);
  if (opened.savedWorld) keepInMemory(opened.savedWorld);
  if (opened.scenario.picture && opened.pictureData) void storePicture(opened.scenario.picture, opened.pictureData);
  return { ...opened, paused: file.paused };
}

async function readAddress({ search, hash }: Pick<URL, 'search' | 'hash'>): Promise<Opened> {
  const query = new URLSearchParams(search);
  const preset = query.get('preset');
  // It is read even under a link, which may need its world.
  const usual = SINGLE_FILE ? await readOwnScenario(SINGLE_FILE) : openPreset('default');
  const named = preset === null || hash.length > 1 ? usual : openPreset(preset);
  const opened = hash.length > 1 ? readLink(hash) : named;
  const tick = query.get('tick');
  const paused = query.get('paused');
  if (tick !== null && !(/^\d+$/.test(tick) && Number(tick) <= LIMITS.tick)) {
    throw new InputError(`The tick must be a whole number from 0 to ${LIMITS.tick}, not ${quote(tick)}.`);
  }
  return {
    ...opened,
    tick: tick === null ? opened.tick : Number(tick),
    paused: paused === null ? opened.paused : paused !== '0',
  };
}

async function openAddress(): Promise<void> {
  forgetAddress();
  const isBare = location.hash.length <= 1 && !location.search && !location.href.endsWith('#');
  // The history entry remembers the entry in the library, so that a reload goes on saving to the same one.
  const options = { fromAddress: true, savedAs: history.state?.savedAs };
  try {
    // A link cut right after its "#" has an empty fragment, which must not pass for a bare address.
    if (location.href.endsWith('#')) readLink('#');
    await open(await readAddress(location), options);
  } catch (error) {
    const shown = scenarioStore.getState().isOpen ? 'the scenario that was open before' : 'the usual first screen';
    showError('This link cannot be opened', error, `What you see is ${shown}, not that link.`);
  }
  if (!scenarioStore.getState().isOpen) {
    const { dialog } = panelStore.getState();
    await open(openPreset('default'), { fromAddress: true });
    panelStore.setState({ dialog });
  }
  if (!isBare || SINGLE_FILE) return;
  replaceAddress(null, linkTo({ scenario: scenarioStore.getState().scenario }));
  const last = IS_EMBEDDED ? undefined : listLibrary().at(0);
  if (last)
    offer('Your last work is saved.', { label: `Continue “${last.name}”`, run: () => void openFromLibrary(last) });
}

/** An earlier version opens in its entry's place, and at the first edit the entry's latest joins the earlier ones. */
export async function openFromLibrary(entry: LibraryEntry, version: Version = entry): Promise<void> {
  try {
    await open({ ...readLink(version.link), ...entry.moment }, { savedAs: { id: entry.id, link: entry.link } });
  } catch (error) {
    showError('This scenario cannot be opened', error);
  }
}

let savingFailure: Notice | null = null;

function autosave({ scenario, savedAs }: ScenarioState): void {
  try {
    scenarioStore.setState({ savedAs: saveToLibrary(scenario, savedAs) });
    if (savingFailure) dismiss(savingFailure);
    savingFailure = null;
    rememberMoment();
  } catch {
    const advice = 'The address still holds it: copy the link, or export a scenario file, before you close this tab.';
    savingFailure ??= showLastingError(
      'Your work is not being saved in this browser',
      'Its storage is full or blocked.',
      advice,
    );
  }
}

function rememberMoment(): void {
  const { savedAs, watched } = scenarioStore.getState();
  const { tick = 0, view } = presentMoment();
  if (savedAs && view && !watched) saveMoment(savedAs, { tick, view });
}

function saveEdits(state: ScenarioState, before: ScenarioState): void {
  if (!wasEdited(state, before)) return;
  if (state.savedAs || !isUntouchedScene(state.scenario)) autosave(state);
  const { scenario, savedAs } = scenarioStore.getState();
  replaceAddress({ savedAs }, linkTo({ scenario }));
}

/** Opens what the address names, and from then on keeps the address and the library in step with the scenario. */
export function followAddress(): Promise<void> {
  scenarioStore.subscribe(saveEdits);
  addEventListener('popstate', openAddress);
  addEventListener('pagehide', rememberMoment);
  document.addEventListener('visibilitychange', rememberMoment);
  return openAddress();
}
