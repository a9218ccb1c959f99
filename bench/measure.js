export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * The median of each side, measured by turns so that a busy machine slows both alike. The first round only warms up.
 * Each side returns its own measurement.
 */
export async function sideBySide(rounds, ...sides) {
  const results = sides.map(() => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [i, side] of sides.entries()) results[i].push(await side());
  }
  return results.map((each) => median(each.slice(1)));
}

export function ratio([ours, theirs], unit = 'ms', note = '') {
  return { value: ours / theirs, detail: `${ours.toPrecision(3)} against ${theirs.toPrecision(3)} ${unit}${note}` };
}
