/** Blurs the values from `start` onwards, a stride apart. `line` is room to work in, and has their count as its length. */
function blurLine(values: Float32Array, start: number, stride: number, line: Float32Array, radius: number): void {
  const count = line.length;
  for (let i = 0; i < count; i++) line[i] = values[start + i * stride];
  let sum = 0;
  for (let i = -radius; i <= radius; i++) sum += line[Math.max(0, Math.min(count - 1, i))];
  for (let i = 0; i < count; i++) {
    values[start + i * stride] = sum / (2 * radius + 1);
    sum += line[Math.min(count - 1, i + radius + 1)] - line[Math.max(0, i - radius)];
  }
}

/** A box blur of a grid, in place, along rows and then columns. Two passes look nearly Gaussian. */
export function blur(values: Float32Array, width: number, radius: number): void {
  const height = values.length / width;
  const rowLine = new Float32Array(width);
  const columnLine = new Float32Array(height);
  for (let row = 0; row < height; row++) blurLine(values, row * width, 1, rowLine, radius);
  for (let column = 0; column < width; column++) blurLine(values, column, width, columnLine, radius);
}
