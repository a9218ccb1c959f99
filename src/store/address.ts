import { InputError, quote } from '../scenario/input-error.ts';
import { LIMITS } from '../scenario/limits.ts';
import { makeLink, readLink } from '../scenario/link.ts';
import { openPreset } from '../scenario/presets.ts';
import type { Opened } from '../scenario/scenario.ts';
import { saveToLibrary, type Claim, type LibraryEntry } from './library.ts';
import { complain } from './notices.ts';
import { open } from './opening.ts';
import { flippedIn } from './overlays.ts';
import { getState, store, type AppState } from './store.ts';

/** Kept in the history entry too, so that a reload goes on with the same entry in the library. */
let claim: Claim | null = null;
/** Whether the next opening comes from the address, which then stays as it was given. */
let followingAddress = false;
let nextClaim: Claim | null = null;
let storageFailed = false;

/** The scenario with the present tick and view. */
export function presentMoment({ scenario, tick, goal, view, overlays, playing } = getState()): Opened {
  const round = (value: number): number => Math.round(value * 10) / 10;
  const flipped = flippedIn(overlays);
  const rounded = {
    ...view,
    x: round(view.x),
    z: round(view.z),
    span: round(view.span),
    overlays: flipped.length > 0 ? flipped : undefined,
  };
  return { scenario, tick: goal ?? tick, view: rounded, paused: !playing };
}

export function linkTo(opened: Opened): string {
  return makeLink(opened, location.href);
}

function readAddress({ search, hash }: Pick<URL, 'search' | 'hash'>): Opened {
  const query = new URLSearchParams(search);
  const opened = hash.length > 1 ? readLink(hash) : openPreset(query.get('preset') ?? 'default');
  const [tick, paused] = [query.get('tick'), query.get('paused')];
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
  const isBare = location.hash.length <= 1 && !location.search && !location.href.endsWith('#');
  const keepAddress = (): void => {
    followingAddress = true;
    nextClaim = history.state?.claim ?? null;
  };
  try {
    // A link cut right after its "#" has an empty fragment, which must not pass for a bare address.
    if (location.href.endsWith('#')) readLink('#');
    await open(readAddress(location), keepAddress);
  } catch (error) {
    complain(
      'This link cannot be opened',
      error,
      `What you see is ${getState().openings > 0 ? 'the scenario that was open before' : 'the usual first screen'}, not that link.`,
    );
  }
  if (getState().openings === 0) {
    const { dialog } = getState();
    await open(openPreset('default'), keepAddress);
    store.setState({ dialog });
  }
  if (isBare) history.replaceState(null, '', linkTo({ scenario: getState().scenario }));
}

export async function openFromLibrary({ id, link }: LibraryEntry): Promise<void> {
  try {
    await open(readLink(link), () => (nextClaim = { id, link }));
  } catch (error) {
    complain('This scenario cannot be opened', error);
  }
}

export function claimedId(): string | undefined {
  return claim?.id;
}

function autosave({ scenario }: AppState): void {
  try {
    claim = saveToLibrary(scenario, claim);
    storageFailed = false;
  } catch {
    const advice = 'The address still holds it: copy the link, or export a scenario file, before you close this tab.';
    if (!storageFailed)
      complain('Your work is not being saved in this browser', 'Its storage is full or blocked.', advice);
    storageFailed = true;
  }
}

function onChange(state: AppState, before: AppState): void {
  const { scenario } = state;
  if (state.openings !== before.openings) {
    [claim, nextClaim] = [nextClaim, null];
    // A new history entry lets Back return to what was open.
    if (!followingAddress) history.pushState({ claim }, '', linkTo({ scenario, view: presentMoment(state).view }));
    followingAddress = false;
  } else if (scenario !== before.scenario) {
    autosave(state);
    history.replaceState({ claim }, '', linkTo({ scenario }));
  }
}

/** Opens what the address names, and from then on keeps the address and the library in step with the scenario. */
export function followAddress(): Promise<void> {
  store.subscribe(onChange);
  addEventListener('popstate', openAddress);
  return openAddress();
}
