import { PRESETS, simulate } from '../../dist/node/index.js';
import { expect, expectNotBlank, test } from './fixtures.ts';

/** A telling moment of each. A lab set-up is caught in mid-run. */
const TICKS = {
  migration: 3000,
  penguins: 1100,
  ice: 440,
  honey: 300,
  fight: 402,
  rifts: 220_000,
  moonstorms: 300,
  fades: 100,
  electrocution: 44,
  'lab-spawn-fade': 16,
  'lab-despawn-fade': 28,
  lab: 40,
  'lab-hit': 12,
  'lab-pickup': 14,
  'lab-freeze': 50,
  'lab-ghost': 60,
};

for (const [name, { scenario }] of PRESETS) {
  const tick = TICKS[name] ?? (scenario.world.kind === 'lab' ? 24 : 200);

  test(`the preset ${name} looks as it did, and has the hash that Node gives`, async ({ app, page }) => {
    await app.still(name, tick);
    expectNotBlank(await app.pixels());
    expect(await page.screenshot()).toMatchSnapshot(`${name}.png`);
    expect(await app.moment()).toEqual({ tick, hash: simulate(scenario).runTicks(tick).outcome().hash });
  });
}

test('each scene is one click away, and Undo returns', async ({ app }) => {
  await app.still();
  await app.scene('Honey');
  await expect(app.control('honey.speedPenalty')).toBeVisible();
  expect(app.scenario).toEqual(PRESETS.get('honey').scenario);
  await app.press('Undo');
  await expect(app.button('First look')).toHaveAttribute('aria-pressed', 'true');
});

test('one click shows the whole map', async ({ app, page }) => {
  await app.still('default', 3000);
  await app.press('Whole map');
  await page.mouse.move(0, 0);
  await app.ready();
  expect(await page.screenshot()).toMatchSnapshot('whole-map.png');
});
