import { Presets, SingleBar } from 'cli-progress';

/** Names from files could hold a terminal's control codes. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, '\ufffd');
}

export function print(lines: readonly string[]): void {
  for (const line of lines) process.stdout.write(`${printable(line)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value, null, 2)}\n`);
}

/** Remarks go to stderr, so that stdout holds the result alone. */
export function printRemarks(lines: readonly string[]): void {
  for (const line of lines) process.stderr.write(`${printable(line)}\n`);
}

export function columns(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => String(row[column]).length)));
  const padded = rows.map((row) => row.map((cell, column) => String(cell).padEnd(widths[column])));
  return padded.map((cells) => cells.join('  ').trimEnd());
}

/** It draws only on a terminal. */
export function progressBar(): SingleBar {
  return new SingleBar(
    { format: '{bar} {value}/{total} runs, {eta_formatted} left', clearOnComplete: true },
    Presets.shades_classic,
  );
}

/** Work of this many game days takes some seconds. */
const LONG_DAYS = 200;

/** Says what a long study is about to run. Unlike the bar, this shows on a pipe too. */
export function announce(gameDays: number, work: string): void {
  if (gameDays >= LONG_DAYS) printRemarks([work]);
}
