import { openPreset } from '../../src/scenario/presets.ts';
import { hashFromCli, rookery } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

test('every tool stages a command that takes effect, and the result replays', async ({ app, page }) => {
  await app.still();
  const use = async (tool, x, z) => (await app.tool(tool), app.clickStage(x, z));
  const stroke = async (tool) => (
    await app.tool(tool),
    await app.ready(),
    app.drag(await app.pixelOf(4, 8), await app.pixelOf(14, 8))
  );
  await use('Add a player', 5, 5);
  await app.tool('Move a player');
  await app.field('Player').selectOption('Player 1');
  await app.clickStage(18, -6);
  await use('Draw a route', 8, -8);
  await app.clickStage(16, 6);
  await app.press('Finish');
  await app.tool('Add a species');
  await app.enter(app.field('Name'), '<img src=x>');
  await app.press('Add this species');
  await app.tool('Release a flock');
  await app.field('Species').selectOption('<img src=x>');
  await app.clickStage(5, 0);
  for (const tool of [
    'Send a flock',
    'Place a colony',
    'Place a structure',
    'Place a bee queen',
    'Place a circling shadow',
    'Place a tree',
    'Grow a storm',
  ])
    await use(tool, 10, -6);
  for (const tool of ['Electric attack', 'Mutate a penguin', 'Kill a creature']) await use(tool, -9, 5);
  await use('Remove a player', 18, -6);
  await stroke('Paint honey');
  await stroke('Paint a storm');
  await app.press('Stop the storm', 'Season, time, moon and snow', 'night', 'full', '0.05', 'spring', 'Events');

  expect(new Set(app.scenario.commands.map(({ type }) => type)).size).toBe(19);
  await expect(app.field('Commands')).toContainText('Release a flock of <img src=x>');
  await app.field('Playhead').fill('600');
  expect((await app.moment()).hash).toBe(hashFromCli(page.url(), 600));
  await expect(page.locator('.date')).toContainText('Spring · Night');
  await app.field('Kind of event').selectOption('Warning');
  await expect(app.field('Events')).toHaveText('Nothing of this kind has happened yet.');
});

test('a command’s mark can be dragged, moved by key and deleted, each one step of undo', async ({ app }) => {
  await app.still();
  await app.tool('Electric attack');
  await app.clickStage(-9, 5);
  await app.press('Seed and time');
  await app.field('Timeline span').selectOption('Day');
  await app.ready();
  const mark = app.button('Command: Electric attack');
  const [{ x, y }, track] = [await mark.boundingBox(), await app.field('Playhead').boundingBox()];
  await app.drag([x + 7, y + 7], [x + 7 + track.width / 2, y + 7]);
  const ticks = () => app.scenario.commands.map(({ tick }) => tick);
  const [dragged] = ticks();
  expect(Math.abs(dragged - 7400)).toBeLessThan(60);
  await mark.press('ArrowLeft');
  expect(ticks()[0]).toBeLessThan(dragged);
  await mark.press('Delete');
  expect(ticks()).toEqual([]);
  await app.press('Undo', 'Undo', 'Undo');
  expect(ticks()).toEqual([200]);
});

test('the timeline scrubs over the year and back, and a long jump can be cancelled', async ({ app, page }) => {
  await app.still();
  const start = await app.moment();
  await app.field('Playhead').press('End');
  await expect(app.field('Jumping ahead')).toBeVisible();
  await app.button('Cancel').dispatchEvent('click');
  expect(await app.moment()).toEqual(start);
  await app.field('Playhead').press('End');
  expect(await app.moment()).toEqual({ tick: 1_008_000, hash: hashFromCli('default', 1_008_000) });
  await expect(page.locator('.date')).toContainText('Day 91');
  await app.field('Playhead').fill('200');
  expect(await app.moment()).toEqual(start);
});

test('events lead to their time and place, where the inspector and the spawner explain them', async ({ app, page }) => {
  await app.still('penguins', 0);
  await app.press('Events');
  await app.field('Kind of event').selectOption('Colony founded');
  await app.press('Next event of this kind');
  await expect(page.locator('html')).toHaveAttribute('data-tick', /^[1-9]/);
  const first = await app.moment();
  await app.press('Next event of this kind');
  await expect(page.locator('html')).toHaveAttribute('data-tick', new RegExp(`^(?!${first.tick}$)`));
  await app.press('Previous event of this kind');
  expect(await app.moment()).toEqual(first);

  await page.keyboard.press('.');
  await app.press('Inspect');
  await page.getByText('Penguin checks').click();
  await expect(page.getByRole('row', { name: 'too soon after the last flock' })).toContainText(/flock5$/);
  await app.canvas.press('Enter');
  await expect(app.field('Inspector')).toContainText('Colony 1');

  await expect(app.control('penguins.colonySpacing')).toBeVisible();

  await app.field('Kind of event').selectOption('Player joined');
  await expect(app.field('Events')).not.toContainText('Colony founded');
  await app.press(/Player joined/, 'Results', 'This run');
  await expect(page.locator('.uplot')).toHaveCount(4);
  expect((await app.moment()).tick).toBe(30);
  await app.field('Penguins over time').click();
  await expect(page.locator('html')).toHaveAttribute('data-tick', /^\d{5,6}$/);
});

test('flocks, regions and rooms can be inspected', async ({ app, page }) => {
  await app.still('migration', 300);
  await app.canvas.click({ position: { x: 450, y: 300 } });
  await expect(app.field('Inspector')).toContainText('Linked to');
  await app.press('Back to the world');
  await page.getByRole('button', { name: /^in / }).first().click();
  await expect(app.field('Inspector')).toContainText('Planned path');
  await app.still();
  await app.clickStage(20, -10);
  await expect(app.field('Inspector')).toContainText('Neighbours');
  await app.press('Back to the world', '9 birds', 'Show it');
  await app.ready();
  await app.canvas.press('Enter');
  await expect(app.field('Inspector').getByRole('heading')).toHaveText(/^(Colony 1|Penguin)$/);
});

test('a structure is not placed in the sea', async ({ app, page }) => {
  await app.still();
  await app.tool('Place a structure');
  await app.clickStage(1, 19);
  await expect(page.getByRole('status')).toHaveText('That is water. Click on land.');
  await expect(app.button('Undo')).toBeDisabled();
});

test('a stored side A opens as a variant that plays beside, and charts end at their numbers', async ({ app, page }) => {
  const { scenario } = openPreset('ice');
  await app.show({ ...scenario, pinned: { ...scenario.tunables, 'ice.slipRate': 1.5 } }, { tick: 1800 });
  await expect(page.locator('.pane-titles')).toHaveText('Side ABaseline');
  await app.press('Side A');
  await expect(page.locator('.pane-titles')).toHaveText('BaselineSide A');
  await app.press('Results', 'This run');
  const slips = (...more) => JSON.parse(rookery('run', 'ice', '--days', 0.125, '--json', ...more)).metrics.slips;
  await expect(page.locator('figcaption').first()).toHaveText(`Slips${slips()}${slips('--set', 'ice.slipRate=1.5')}`);
  await app.expectTutorialPicture('compare');
  await app.press('Undo');
  expect((await app.moment()).hash).toBe(hashFromCli('ice', 1800));
});
