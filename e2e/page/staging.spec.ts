import { hashFromCli } from '../rookery.ts';
import { expect, test } from './fixtures.ts';

test('every tool stages a command that takes effect, and the result replays', async ({ app, page }) => {
  await app.still();
  const use = async (tool, x, z) => (await app.press(tool), app.clickStage(x, z));
  const stroke = async (tool) => (
    await app.press(tool),
    await app.ready(),
    app.drag(await app.pixelOf(4, 8), await app.pixelOf(14, 8))
  );
  await use('Add a player', 5, 5);
  await app.press('Move a player');
  await app.field('Player').selectOption('Player 1');
  await app.clickStage(18, -6);
  await use('Draw a route', 8, -8);
  await app.clickStage(16, 6);
  await app.press('Finish the route', 'Release a flock', 'New species…');
  await app.enter(app.field('Name'), '<img src=x>');
  await app.press('Add species');
  await app.clickStage(5, 0);
  for (const tool of [
    'Send a flock',
    'Place a colony',
    'Place a structure',
    'Place a bee queen',
    'Place a circling shadow',
    'Place a prop',
    'Grow a storm',
  ])
    await use(tool, 10, -6);
  for (const tool of ['Electric attack', 'Mutate a penguin', 'Kill a creature']) await use(tool, -9, 5);
  await use('Remove a player', 18, -6);
  await stroke('Paint honey');
  await stroke('Paint a storm');
  await app.press('Stop the storm', 'Season, time, moon and snow', 'night', 'full', '0.05', 'spring', 'Commands');

  expect(new Set(app.scenario.commands.map(({ type }) => type)).size).toBe(19);
  await expect(app.field('Commands')).toContainText('Release a flock of <img src=x>');
  await app.field('Playhead').fill('600');
  expect((await app.moment()).hash).toBe(hashFromCli(page.url(), 600));
  await expect(page.locator('.date')).toContainText('Spring · Night');
  await app.press('Events', 'Warnings');
  await expect(app.field('Events')).toHaveText('Nothing of this kind has happened yet.');
});

test('a command’s mark can be dragged, moved by key and deleted, each one step of undo', async ({ app }) => {
  await app.still();
  await app.press('Electric attack');
  await app.clickStage(-9, 5);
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
  await app.press('Next event of this kind');
  await expect(page.locator('html')).toHaveAttribute('data-tick', /^[1-9]/);
  const first = await app.moment();
  await app.press('Next event of this kind');
  await expect(page.locator('html')).toHaveAttribute('data-tick', new RegExp(`^(?!${first.tick}$)`));
  await app.press('Previous event of this kind');
  expect(await app.moment()).toEqual(first);

  await app.press('One tick on', 'Penguin checks');
  await expect(page.getByRole('row', { name: 'too soon after the last flock' })).toContainText(/flock5$/);
  await app.canvas.press('Enter');
  await expect(app.field('Inspector')).toContainText('Colony 1');

  await expect(app.control('penguins.colonySpacing')).toBeVisible();

  await app.press('Events');
  await app.field('Show the events of').getByRole('button', { name: 'Players' }).click();
  await expect(app.field('Events')).not.toContainText('Colony founded');
  await app.press(/Player joined/, 'Charts');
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

test('a comparison shows two maps and their differences, and its link carries both', async ({ app, page }) => {
  await app.still();
  await app.press('Compare', 'Pin as A');
  await app.tune('island.colonyBirds', 3);
  await app.press('Copy link');
  await app.open(await app.clipboard());
  await app.press('Compare');
  await expect(page.locator('.pane-titles')).toHaveText('A (pinned)B (editing)');
  await expect(app.field('Differences').getByRole('row').last()).toHaveText('Penguins by the portal93');
  await expect(page.locator('figcaption').first()).toContainText('PenguinsA 9B 3');
  await app.press('Keep A');
  expect((await app.moment()).hash).toBe(hashFromCli('default', 200));
});
