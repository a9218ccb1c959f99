import { colourAt, expect, test } from './fixtures.ts';

/** Points in the lab's view, in units from the subject's feet. */
const SPOTS = {
  belly: [0.2, -0.55],
  flipper: [-0.45, -0.75],
  child: [0.85, -0.47],
  beside: [-1.3, -1.2],
  above: [0, -2.4],
  far: [-2.2, 0.5],
};
const brightness = ([red, green, blue]) => red + green + blue;

async function labColours(app, tick, effects, tunables = {}) {
  const commands = Object.entries(effects).map(([effect, args]) => ({ tick: 1, type: 'effect', effect, args }));
  await app.show({ world: { kind: 'lab' }, tunables, commands }, { tick });
  const image = await app.pixels();
  const zoom = image.height / 6.5;
  const read = (middle) =>
    Object.fromEntries(
      Object.entries(SPOTS).map(([name, [x, z]]) => [
        name,
        colourAt(image, middle + x * zoom, image.height / 2 + (z + 1.1) * zoom),
      ]),
    );
  return { ...read(image.width / 4), client: read((3 * image.width) / 4) };
}

function expectClose(actual, expected) {
  actual.forEach((part, i) =>
    expect(Math.abs(part - Math.min(255, expected[i])), `${actual} against ${expected}`).toBeLessThan(4),
  );
}

test('multiply colour, alpha, add colour and highlight are drawn by their formulas, and children inherit as documented', async ({
  app,
}) => {
  const plain = await labColours(app, 10, {});
  const ground = await labColours(app, 40, { spawnFade: { direction: 'out' } });
  expect(brightness(plain.belly)).toBeGreaterThan(brightness(ground.belly) + 200);
  expect(plain.child).not.toEqual(ground.child);

  const tinted = await labColours(app, 10, { colourTween: { red: 0.5, green: 1, blue: 0, time: 0 } });
  expectClose(tinted.flipper, [plain.flipper[0] / 2, plain.flipper[1], 0]);
  expectClose(tinted.child, plain.child);

  // Halfway through a spawn fade, alpha is 0.75.
  const fading = await labColours(app, 15, { spawnFade: {} });
  for (const spot of ['flipper', 'child'])
    expectClose(
      fading[spot],
      plain[spot].map((part, i) => 0.75 * part + 0.25 * ground[spot][i]),
    );
  expect(brightness(fading.client.belly)).toBeLessThan(brightness(fading.belly) - 15);

  for (const effect of ['pushColour', 'highlight']) {
    const added = await labColours(app, 10, { [effect]: { red: 0.4, green: 0, blue: 0.2 } });
    for (const spot of ['flipper', 'child'])
      expectClose(added[spot], [plain[spot][0] + 102, plain[spot][1], plain[spot][2] + 51]);
    expectClose(added.beside, plain.beside);
  }
});

test('bloom glows around, scale enlarges, and light cuts the night', async ({ app }) => {
  const plain = await labColours(app, 10, {});
  const [bloomed, grown] = [
    await labColours(app, 10, { pushBloom: { fx: 'strong' } }),
    await labColours(app, 10, { sizeTween: { size: 1.8, time: 0 } }),
  ];
  expect(brightness(bloomed.beside)).toBeGreaterThan(brightness(plain.beside) + 150);
  expect(Math.abs(brightness(grown.above) - brightness(plain.above))).toBeGreaterThan(80);

  const lit = (args) =>
    labColours(
      app,
      10,
      { lightTween: { radius: 8, intensity: 1, falloff: 0.2, red: 1, green: 0, blue: 0, time: 0, ...args } },
      { 'start.phase': 'night' },
    );
  const [dark, red, steep] = [await lit({ radius: 0 }), await lit({}), await lit({ falloff: 3 })];
  expect(brightness(dark.far)).toBeLessThan(0.6 * brightness(plain.far));
  expect([red.far[0] > 1.7 * dark.far[0], red.far[1], steep.far[0] < red.far[0] - 10]).toEqual([
    true,
    dark.far[1],
    true,
  ]);
});

test('the thing under the pointer is highlighted, and the hash does not change', async ({ app, page }) => {
  await app.still();
  const [before, moment, box] = [await app.pixels(), await app.moment(), await app.canvas.boundingBox()];
  const [x, y] = await app.pixelOf(0.6, -5);
  await page.mouse.move(x, y);
  const at = [x - box.x, y - box.y];
  expectClose(
    colourAt(await app.pixels(), ...at),
    colourAt(before, ...at).map((part) => part + 51),
  );
  expect(await app.moment()).toEqual(moment);
});
