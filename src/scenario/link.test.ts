import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { worldAt } from '../replay/outcome.ts';
import { hashWorld } from '../sim/engine/hash.ts';
import { TUNABLES } from '../sim/tuning.ts';
import { LIMITS } from './limits.ts';
import { codeFor, makeLink, readLink, packFragment } from './link.ts';
import { openPreset, PRESETS } from './presets.ts';
import { withTunables } from './scenario.ts';
import { anyDamageTo, anyLabScenario, anyScenario, anyValue, planOf, unlessRefused } from './testing.ts';

const opened = {
  scenario: { ...openPreset('honey').scenario, name: 'Zoë’s <b>"ice"</b> 🐧' },
  tick: 90,
  view: { x: 1, z: 2, span: 30, follow: 4 },
  paused: true,
};
const link = makeLink(opened);
const sealed = (payload, format) =>
  `#${packFragment(JSON.stringify({ r: 1, n: 'x', s: 1, t: {}, ...payload }), format)}`;

test('a reopened link holds the same scenario, and reaches the same hash', () => {
  fc.assert(
    fc.property(fc.oneof(anyScenario(200), anyLabScenario(200)), (scenario) => {
      const reopened = readLink(makeLink({ scenario })).scenario;
      expect(reopened).toEqual(scenario);
      expect(hashWorld(worldAt(planOf(reopened), 300))).toBe(hashWorld(worldAt(planOf(scenario), 300)));
    }),
    { numRuns: 30 },
  );
});

test('it carries the tick, the view and both sides of a comparison', () => {
  const compared = { ...opened, scenario: { ...opened.scenario, pinned: { 'ice.slipRate': 1 } } };
  expect(readLink(makeLink(compared))).toEqual({ ...compared, notes: [] });
});

test('it is URL-safe and ends in a letter or a digit', () => {
  for (const preset of PRESETS.values())
    expect(makeLink(preset)).toMatch(/^http:\/\/127\.0\.0\.1:5173\/#[\w-]+[a-z0-9]$/);
});

test('any ten changed tunables fit in 400 characters, with a tick and a view', () => {
  const tenChanges = fc
    .shuffledSubarray([...TUNABLES.values()], { minLength: 10, maxLength: 10 })
    .chain((ten) => fc.record(Object.fromEntries(ten.map((tunable) => [tunable.id, anyValue(tunable)]))));
  fc.assert(
    fc.property(tenChanges, (changes) => {
      const scenario = withTunables(openPreset('default').scenario, changes);
      expect(
        makeLink({ scenario, tick: 1_000_000, view: { x: -123.4, z: 567.8, span: 36.5 } }).length,
      ).toBeLessThanOrEqual(400);
    }),
  );
});

test('no two tunables share a code', () => {
  expect(new Set([...TUNABLES.keys()].map(codeFor)).size).toBe(TUNABLES.size);
});

test('a link cut anywhere says so', () => {
  for (let length = link.indexOf('#'); length < link.length; length++)
    expect(() => readLink(link.slice(0, length))).toThrow('cut short or damaged');
});

test.each(
  Object.entries({
    spaces: ` \t${link} \n`,
    'a line break': `${link.slice(0, 60)}\r\n  ${link.slice(60)}`,
    'a full stop': `${link}.`,
    'brackets and a comma': `(<${link}>),`,
    'percent-encoding': encodeURIComponent(link).replaceAll('-', '%2D'),
    'an encoded break and full stop': `${link.slice(0, 60)}%0A%20${link.slice(60)}%2E`,
    'an encoded curly quote': `${link}%E2%80%9D`,
    'the fragment alone': link.split('#')[1],
  }),
)('it survives %s', (_, text) => expect(readLink(text).scenario).toEqual(opened.scenario));

describe('refusals', () => {
  test.each([
    ['a newer format', sealed({}, 99), 'format 99, from a newer Rookery'],
    ['a tunable from a newer release', sealed({ t: { _00000: 1 } }), 'from a newer one'],
    [
      'a value out of range',
      sealed({ t: { [codeFor('ice.slipRate')]: 11 } }),
      '"ice.slipRate" must be a number from 0 to 10, not 11',
    ],
    ['a start tick beyond the limit', sealed({ k: LIMITS.tick + 1 }), `from 0 to ${LIMITS.tick}`],
    ['a compression bomb', `#${packFragment(' '.repeat(20_000_000))}`, 'Too many bytes in this link once unpacked'],
    ['deep nesting', `#${packFragment('['.repeat(100_000))}`, 'nests more than 100 levels'],
  ])('%s', (_, text, message) => expect(() => readLink(text)).toThrow(message));

  test('other rules are noted, not refused', () => {
    expect(readLink(sealed({ r: 0 })).notes).toEqual([expect.stringContaining('may change how it comes out')]);
  });

  test('a damaged link is refused, or is the same scenario', () => {
    fc.assert(
      fc.property(anyDamageTo(Buffer.from(link)), (bytes) => {
        expect(unlessRefused(() => readLink(bytes.toString()))?.scenario ?? opened.scenario).toEqual(opened.scenario);
      }),
      { numRuns: 500 },
    );
  });

  test('any JSON under a good checksum is refused in plain words, or runs', () => {
    fc.assert(
      fc.property(fc.constantFrom(...'rnswtcakvp'), fc.jsonValue(), (key, value) => {
        const read = unlessRefused(() => readLink(sealed({ [key]: value })));
        if (read) expect(readLink(makeLink(read)).scenario).toEqual(read.scenario);
      }),
      { numRuns: 500 },
    );
  });
});
