export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** The median of each side, measured by turns so that a busy machine slows both alike. Each returns its own figure. */
export async function byTurns(rounds, sides) {
  const results = sides.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, side] of sides.entries()) results[i].push(await side());
  }
  return results.map(median);
}

/** The same, after a round that warms the compiler up. */
export async function sideBySide(rounds, ...sides) {
  await byTurns(1, sides);
  return byTurns(rounds, sides);
}

export function ratio([ours, theirs], unit = 'ms', note = '') {
  return { value: ours / theirs, detail: `${ours.toPrecision(3)} against ${theirs.toPrecision(3)} ${unit}${note}` };
}
