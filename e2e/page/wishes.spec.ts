// Each wish starts from a first visit. A click, a hover or a typed field is one action.

import { writeSave } from '../../src/game-files/testing.ts';
import { editedTunables } from '../../src/scenario/scenes.ts';
import { expect, test } from './fixtures.ts';

const slider = (page, name) => page.getByRole('textbox', { name });

test('double the honey trail’s life and width, in three actions', async ({ app, page }) => {
  await app.open('./');
  await app.scene('Honey');
  await app.enter(slider(page, 'Trail lasts'), 2);
  await app.enter(slider(page, 'Trail width'), '2,0');
  expect(app.scenario.tunables).toMatchObject({ 'queen.movingDuration': 4, 'queen.fastMaxScale': 2.6 });
  await expect(app.button('2 changes')).toBeVisible();
});

test('enlarge the ice, in two', async ({ app, page }) => {
  await app.open('./');
  await app.press('Ice');
  await app.enter(slider(page, 'Size of the ice'), 1.5);
  expect(app.scenario.tunables['ice.east']).toBeCloseTo(12.08, 2);
});

test('see what "Distance between colonies" means, in two; guides leave the hash alone', async ({ app, page }) => {
  await app.still('default', 200);
  const before = await app.moment();
  await app.field('Search tunables').fill('distance between colonies');
  await app.press('Show on the map: Distance between colonies');
  expect(await app.moment()).toEqual(before);
  await page.mouse.move(0, 0);
  await app.ready();
  expect(await page.screenshot()).toMatchSnapshot('guide.png');
});

test('go to second 5 of Electrocution, in three', async ({ app }) => {
  await app.open('./');
  await app.scene('Electrocution');
  await app.enter(app.field('Go to time'), 5);
  expect((await app.moment()).tick).toBe(150);
  await expect(app.button(/^Command: Electric attack/)).toHaveCount(24);
});

test('a handle drags its tunable, as one step of undo', async ({ app }) => {
  await app.still('default', 200);
  await app.clickStage(-15.5, 3);
  await app.ready();
  await app.drag(await app.pixelOf(-9 + 8.055, 3), await app.pixelOf(3, 4));
  expect(editedTunables(app.scenario).map(({ id }) => id)).toEqual(['ice.east']);
  expect(app.scenario.tunables['ice.east']).toBeCloseTo(12, 0);
  await app.press('Undo');
  await expect(app.button('Undo')).toBeDisabled();
});

test('fields refuse what they cannot read, pairs cannot be crossed, and a broken limit is told', async ({
  app,
  page,
}) => {
  await app.still();
  for (const typed of ['0,7', '0.5x', '99']) await app.tune('honey.speedPenalty', typed);
  expect(app.scenario.tunables['honey.speedPenalty']).toBe(0.7);
  await expect(page.getByRole('alert')).toContainText('from 0 to 1, not 99');
  await app.field('Search tunables').fill('storms.minRooms');
  const { x, y } = await app.control('storms.minRooms').locator('.lil-slider').boundingBox();
  await app.drag([x + 2, y + 8], [x + 200, y + 8]);
  expect(app.scenario.tunables['storms.minRooms']).toBe(10);
  await expect(app.control('storms.minRooms')).toContainText('The server can hang');
  await page.evaluate(() => dispatchEvent(new KeyboardEvent('keydown', { key: 'я', code: 'KeyZ', ctrlKey: true })));
  expect(app.scenario.tunables['storms.minRooms']).toBeUndefined();
  await app.scene('Honey');
  await expect(app.field('Search tunables')).toHaveValue('');
});

test('a held key stays within Safari’s limit on the address, which still ends up right', async ({ app, page }) => {
  await app.show({ commands: [{ tick: 0, type: 'routePlayer', player: 'Nobody', points: [{ x: 0, z: 0 }] }] });
  await app.press('Events');
  await expect(app.field('Commands')).toContainText('It does nothing');
  const writes = await page.evaluate(async () => {
    const replace = history.replaceState.bind(history);
    let calls = 0;
    history.replaceState = (...all) => replace(...all, calls++);
    for (let press = 0; press < 120; press++) {
      document
        .querySelector('.mark')
        .dispatchEvent(new KeyboardEvent('keydown', { key: press % 3 ? 'ArrowLeft' : 'ArrowRight' }));
      document.querySelector('.mark').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
      await Promise.resolve();
    }
    return calls;
  });
  expect(writes).toBeLessThan(100);
  const seconds = Number(await page.getByLabel(/^Seconds to/).inputValue());
  await expect.poll(() => app.scenario.commands[0].tick / 30).toBeCloseTo(seconds, 1);
});

test('open a save, then watch the Penguins scene on it with the edits kept, in three', async ({ app, page }) => {
  await app.open('./');
  await app.enter(slider(page, 'Trail lasts'), 2);
  await app.drop('save', writeSave());
  await expect(page.getByText(/^Opened Forest/)).toBeVisible();
  await app.press('Penguins');
  expect(app.scenario).toMatchObject({
    world: { kind: 'saved' },
    scene: 'penguins',
    tunables: { 'queen.movingDuration': 4, 'start.season': 'winter' },
  });
  await app.ready();
  await app.press('Pause');
  await app.canvas.press('Enter');
  await expect(page.getByRole('heading', { name: 'Coast walker 1' })).toBeVisible();
  await app.press('Open');
  await expect(page.getByRole('button', { name: /Trail lasts 2× · Penguins · Forest/ })).toHaveCount(1);
  await app.press('Start afresh');
  await expect(app.button('1 change')).toBeHidden();
  expect(app.scenario.world.kind).toBe('generated');
});
