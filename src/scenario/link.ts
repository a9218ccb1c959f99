import { deflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import { Hasher } from '../sim/engine/hasher.ts';
import type { Changes } from '../sim/engine/tuning.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { fromBase64, inflateWithin, toBase64 } from './bytes.ts';
import { notesOnRules } from './older/corrections.ts';
import { checkFormat, checkNesting } from './formats.ts';
import { InputError } from './input-error.ts';
import { enforceLimit, LIMITS } from './limits.ts';
import { checkScenario } from './scenario-schema.ts';
import { FORMAT_VERSION, RULES_VERSION, type Opened } from './scenario.ts';
import { Flag, Table, Tick, validate } from './validate.ts';
import { ViewSchema } from './view-schema.ts';

export const DEFAULT_PORT = 5173;
export const LOCAL_PAGE = `http://127.0.0.1:${DEFAULT_PORT}/`;

// A link's fragment is s<format>-<base64url of deflated JSON>-<checksum of all before it>.
const FRAGMENT = /^(s(\d{1,6})-([\w-]+))-([0-9a-f]{8})$/;

/** Text that most links share, which deflate can then refer to. Stored links rest on it, so it must never change. */
const DICTIONARY = strToU8(
  '"c":[{"tick":0,"type":"place","thing":"effect","args":{"player":"Player 1","points":[{"at":{"x":"behaviour":' +
    '"w":{"kind":"saved","fingerprint":"","name":"Forest, day ,"from":"stage","follow":,"overlays":["]},"p":true}' +
    '{"r":1,"n":"First look","s":1,"t":{"":false,"":"winter","":0.35},"k":000,"v":{"x":-,"z":-,"span":',
);

const Payload = v.strictObject({
  r: v.number(),
  n: v.unknown(),
  s: v.unknown(),
  w: v.optional(v.unknown()),
  t: Table,
  c: v.optional(v.unknown()),
  a: v.optional(Table),
  e: v.optional(v.unknown()),
  g: v.optional(v.unknown()),
  i: v.optional(v.unknown()),
  o: v.optional(v.unknown()),
  x: v.optional(v.array(v.strictObject({ n: v.unknown(), o: v.optional(v.unknown()), t: Table }))),
  y: v.optional(v.unknown()),
  b: v.optional(Table),
  k: v.optional(Tick),
  v: v.optional(ViewSchema),
  p: v.optional(Flag),
});

/** Ids travel as short codes made from the ids themselves, so a link's length does not depend on theirs. */
export function codeFor(id: string): string {
  return new Hasher().add(id).words()[0].toString(36).slice(-5);
}

const ID_BY_CODE = new Map([...TUNABLES.keys()].map((id) => [codeFor(id), id]));

function encodeChanges(changes: Changes): Changes {
  return Object.fromEntries(Object.entries(changes).map(([id, value]) => [codeFor(id), value]));
}

function decodeChanges(coded: Record<string, unknown>): Record<string, unknown> {
  const idFor = (code: string): string => {
    const id = ID_BY_CODE.get(code);
    if (!id)
      throw new InputError(
        'This link sets a tunable that this Rookery lacks, so it comes from a newer one. Update Rookery to open it.',
      );
    return id;
  };
  return Object.fromEntries(Object.entries(coded).map(([code, value]) => [idFor(code), value]));
}

/** Wraps JSON in the link's envelope. */
export function packFragment(json: string, format = FORMAT_VERSION): string {
  const packed = toBase64(deflateSync(strToU8(json), { level: 9, dictionary: DICTIONARY }));
  const body = `s${format}-${packed.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
  return `${body}-${checksum(body)}`;
}

function checksum(body: string): string {
  return new Hasher().add(body).hex().slice(0, 8);
}

export function makeLink({ scenario, tick, view, paused }: Opened, page = LOCAL_PAGE): string {
  const { name, seed, world, tunables, commands, pinned, scene, goals, picture, note, variants, editing, baseline } =
    scenario;
  const payload = {
    r: RULES_VERSION,
    n: name,
    s: seed,
    w: world.kind === 'generated' ? undefined : world,
    t: encodeChanges(tunables),
    c: commands.length > 0 ? commands : undefined,
    a: pinned ? encodeChanges(pinned) : undefined,
    e: scene,
    g: goals,
    i: picture,
    o: note || undefined,
    x: variants?.map((each) => ({ n: each.name, o: each.note || undefined, t: encodeChanges(each.tunables) })),
    y: editing,
    b: baseline && encodeChanges(baseline),
    k: tick || undefined,
    v: view,
    p: paused || undefined,
  };
  return `${page.replace(/[?#].*/s, '')}#${packFragment(JSON.stringify(payload))}`;
}

/** Undoes what chat and mail do to links: blanks, line breaks, percent-encoding, and punctuation after the end. */
function fragmentOf(link: string): string {
  // Some programs encode twice. Encoded bytes beyond ASCII are punctuation such as quotes, and never part of a link.
  const decode = (text: string): string =>
    text.replace(/%([0-9a-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
  const characters = [...decode(decode(link)).replace(/[\s\u200b\u00ad]/g, '')];
  const end = characters.findLastIndex((character) => /[a-z0-9]/i.test(character)) + 1;
  return characters.slice(characters.indexOf('#') + 1, end).join('');
}

export function looksLikeLink(text: string): boolean {
  return /^\W*(https?(:|%3A)|s\d+-)|(#|%23)s\d*(-|$)/i.test(text.trim());
}

function unpackFragment(link: string): unknown {
  enforceLimit(link.length, LIMITS.linkBytes, 'characters in this link', 'Send a scenario file instead.');
  const fragment = fragmentOf(link);
  const announced = /^s(\d{1,6})-/.exec(fragment);
  if (announced && Number(announced[1]) > FORMAT_VERSION) checkFormat(Number(announced[1]), 'link');
  const [, body, format, base64, sum] = FRAGMENT.exec(fragment) ?? [];
  const damaged = new InputError(
    'This link is cut short or damaged, so it cannot be opened. Chat programs often cut long links: ask for the whole link, or for a scenario file.',
  );
  const packed = body && sum === checksum(body) && fromBase64(base64.replaceAll('-', '+').replaceAll('_', '/'));
  if (!packed) throw damaged;
  checkFormat(Number(format), 'link');
  try {
    const checkSize = (bytes: number): void =>
      enforceLimit(bytes, 8 * LIMITS.linkBytes, 'bytes in this link once unpacked', 'Ask for a new link.');
    const json = strFromU8(inflateWithin(packed, checkSize, DICTIONARY));
    checkNesting(json);
    return JSON.parse(json);
  } catch (error) {
    throw error instanceof InputError ? error : damaged;
  }
}

export function readLink(link: string): Opened {
  const payload = validate(Payload, unpackFragment(link), 'the link');
  const scenario = checkScenario({
    name: payload.n,
    seed: payload.s,
    world: payload.w,
    tunables: decodeChanges(payload.t),
    commands: payload.c,
    pinned: payload.a && decodeChanges(payload.a),
    scene: payload.e,
    goals: payload.g,
    picture: payload.i,
    note: payload.o,
    variants: payload.x?.map((each) => ({ name: each.n, note: each.o, tunables: decodeChanges(each.t) })),
    editing: payload.y,
    baseline: payload.b && decodeChanges(payload.b),
  });
  return { scenario, tick: payload.k, view: payload.v, paused: payload.p, notes: notesOnRules(payload.r, scenario) };
}
