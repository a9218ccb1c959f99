/** A box blur of a grid, in place, along rows and then columns. Two passes look nearly Gaussian. */
export function blur(values: Float32Array, width: number, radius: number): void {
  const height = values.length / width;
  const line = new Float32Array(Math.max(width, height));
  const blurLine = (start: number, stride: number, count: number): void => {
    for (let i = 0; i < count; i++) line[i] = values[start + i * stride];
    let sum = 0;
    for (let i = -radius; i <= radius; i++) sum += line[Math.max(0, Math.min(count - 1, i))];
    for (let i = 0; i < count; i++) {
      values[start + i * stride] = sum / (2 * radius + 1);
      sum += line[Math.min(count - 1, i + radius + 1)] - line[Math.max(0, i - radius)];
    }
  };
  for (let row = 0; row < height; row++) blurLine(row * width, 1, width);
  for (let column = 0; column < width; column++) blurLine(column, width, height);
}
