// The samples in frozen/ are what users have stored. They are never edited: a change that breaks them needs an upgrade
// in this folder, and one that corrects a hash raises RULES_VERSION and adds a file of hashes beside the old ones.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { RULES_VERSION } from '../scenario.ts';
import * as api from '../../index.ts';

const read = (name, format = 1) => readFileSync(join(import.meta.dirname, `frozen/${format}`, name));
const json = (name, format) => JSON.parse(read(name, format));

/** Defaults that were not the game's. */
const CORRECTED_DEFAULTS = {
  'queen.dashFactor': 1.5,
  'lunarShadows.catchUpDistance': Math.sqrt(1000),
  'storms.sampleDistance': 0.45,
  'storms.moveDistance': 0,
  'penguins.potterRadius': 5,
  'ice.slideTime': 49 * (1 / 30),
  'ice.slideSpeed': 0.6,
};

describe.each([1, 2, 3])('a sample of format %i', (format) => {
  const { savedWorld } = api.readScenarioFile(read('saved-world.rookery.json', format));

  describe.each(json('samples.json', format))('$file', ({ file, link, scenario, tick, view, ticks }) => {
    test.each([
      ['link', () => api.readLink(link)],
      ['file', () => api.readScenarioFile(read(file, format))],
    ])('opens whole from its %s, and reaches its hash', (_, open) => {
      const opened = open();
      expect([opened.scenario, opened.tick, opened.view]).toEqual([scenario, tick, view]);
      expect(api.simulate(opened.scenario, savedWorld).runTicks(ticks).outcome().hash).toBe(
        json(`hashes-under-rules-${RULES_VERSION}.json`, format)[file],
      );
      const isOlderWorld = format < 3 && opened.savedWorld !== undefined;
      expect(opened.notes).toEqual([
        ...(format < RULES_VERSION ? [expect.stringContaining(`version ${format} of the simulation’s rules`)] : []),
        ...(isOlderWorld ? [expect.stringContaining('its walls, its rift and hail')] : []),
      ]);
    });
  });
});

test('a file of format 2 keeps its picture', () => {
  expect(api.readScenarioFile(read('picture.rookery.json', 2)).pictureData.subarray(1, 4)).toEqual(
    new TextEncoder().encode('PNG'),
  );
});

test.each([2, 3])('a link of format %i still takes the save that it was made on', (format) => {
  const { scenario } = api.readLink(
    json('samples.json', format).find(({ file }) => file.startsWith('saved-world')).link,
  );
  const save = api.openSave(gunzipSync(read('save.gz', format === 2 ? 1 : 3)));
  expect(api.withSave(scenario, save)).toEqual(scenario);
});

describe('format 1', () => {
  const { savedWorld } = api.readScenarioFile(read('saved-world.rookery.json'));

  test('a save keeps its fingerprint, and still serves a link that was made on it', () => {
    const save = api.openSave(gunzipSync(read('save.gz')));
    const { link, ticks } = json('samples.json').at(-1);
    const { scenario } = api.readLink(link);
    expect([save.world.fingerprint, api.withSave(scenario, save)]).toEqual([savedWorld.fingerprint, scenario]);
    expect(api.simulate(scenario, save.world).runTicks(ticks).outcome().hash).toBe(
      json(`hashes-under-rules-${RULES_VERSION}.json`)['save.gz'],
    );
  });

  test('the fingerprint imports nothing that may change', () => {
    const importsOf = (name) => readFileSync(join(import.meta.dirname, name), 'utf8').match(/(?<=from ')\.[^']*/g);
    expect(['fingerprint.ts', 'format-1-map.ts'].map(importsOf)).toEqual([['./format-1-map.ts'], null]);
  });

  test('every tunable keeps its id, its default and all the values that it took', () => {
    for (const [id, { default: usual, values }] of Object.entries(json('tunables.json'))) {
      expect(api.TUNABLES.get(id)?.default, id).toBe(CORRECTED_DEFAULTS[id] ?? usual);
      for (const value of values) api.checkScenario({ tunables: { [id]: value } });
    }
  });

  test('every export and preset is still there', () => {
    const { exports, presets } = json('names.json');
    expect(Object.keys(api)).toEqual(expect.arrayContaining(exports));
    expect([...api.PRESETS.keys()]).toEqual(expect.arrayContaining(presets));
  });
});
