// The samples in frozen/ are what users have stored. They are never edited: a change that breaks them needs an upgrade
// in formats.ts, and one that corrects a hash raises RULES_VERSION.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import * as api from '../index.ts';

const read = (name) => readFileSync(join(import.meta.dirname, 'frozen/1', name));
const json = (name) => JSON.parse(read(name));

describe('format 1', () => {
  const { savedWorld } = api.readScenarioFile(read('saved-world.rookery.json'));

  describe.each(json('samples.json'))('$file', ({ file, link, scenario, tick, view, ticks, hash }) => {
    test.each([
      ['link', () => api.readLink(link)],
      ['file', () => api.readScenarioFile(read(file))],
    ])('opens whole from its %s, and reaches its hash', (_, open) => {
      const opened = open();
      expect([opened.scenario, opened.tick, opened.view]).toEqual([scenario, tick, view]);
      expect(api.simulate(opened.scenario, savedWorld).runTicks(ticks).outcome().hash).toBe(hash);
    });
  });

  test('a save keeps its fingerprint, by which links find it', () => {
    expect(api.openSave(gunzipSync(read('save.gz'))).world.fingerprint).toBe(savedWorld.fingerprint);
  });

  test('every tunable keeps its id, its default and all the values that it took', () => {
    for (const [id, { default: usual, values }] of Object.entries(json('tunables.json'))) {
      expect(api.TUNABLES.get(id)?.default, id).toBe(usual);
      for (const value of values) api.checkScenario({ tunables: { [id]: value } });
    }
  });

  test('every export and preset is still there', () => {
    const { exports, presets } = json('names.json');
    expect(Object.keys(api)).toEqual(expect.arrayContaining(exports));
    expect([...api.PRESETS.keys()]).toEqual(expect.arrayContaining(presets));
  });
});
