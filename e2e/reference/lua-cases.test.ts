// Made-up Lua, against the values that it gave when it was run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openFile } from '../../src/game-files/open-file.ts';

const read = (name) => readFileSync(join(import.meta.dirname, 'cases/lua', name));
const notRead = ({ remarks }) => remarks.flatMap((line) => /^Not read: (\S+ \(line \d+\))/.exec(line)?.[1] ?? []);

test('tuning.lua', () => {
  const { tuning } = openFile(read('tuning.lua'), 'tuning.lua');
  expect(tuning.values).toEqual({
    'clock.segmentLength': 20,
    'penguins.flockSize': 11,
    'players.runSpeed': 7,
    'queen.speed': 3,
    'storms.slowingLevel': 0.5,
    'penguins.mutatedColonies': false,
    // 960 seconds, which Rookery counts in days of 480.
    'shadows.refillTime': 2,
    'migration.nonNightFactor': 0.25,
    'shock.forkDelay': 0.5,
    'shock.immunityMin': 1,
    'shock.immunityMax': 5,
    'queen.phase3Orders': 30,
    'queen.phase4Orders': 12,
    'migration.newFactor': 0.5,
    'migration.fullFactor': 2,
  });
  expect(tuning.remarks).toContain('It sets 1 key that Rookery does not simulate.');
});

test('a mod with its modinfo.lua', () => {
  const { tuning } = openFile(read('modmain.lua'), 'modmain.lua', 1, read);
  expect(tuning).toMatchObject({
    name: 'Made-up tweaks',
    remarks: expect.arrayContaining(['It sets 1 key that Rookery does not simulate.']),
  });
  expect(tuning.values).toEqual({
    'penguins.flockSize': 14,
    'queen.respawnTime': 5,
    'penguins.maxColonies': 8,
    'queen.speed': 6,
    'shock.immunityMax': 6,
    'players.runSpeed': 7,
  });
  expect(notRead(tuning)).toEqual(['PENGUINS_SPAWN_INTERVAL (line 17)', 'ELECTROCUTE_FORK_RANGE (line 19)']);
});

test('the mod alone', () => {
  const { tuning } = openFile(read('modmain.lua'), 'modmain.lua');
  expect(tuning.values).toEqual({ 'penguins.flockSize': 14, 'queen.respawnTime': 5, 'shock.immunityMax': 6 });
  expect(notRead(tuning).slice(0, 3)).toEqual([
    'PENGUINS_MAX_COLONIES (line 8)',
    'BEEQUEEN_SPEED (line 9)',
    'WILSON_RUN_SPEED (line 13)',
  ]);
});
