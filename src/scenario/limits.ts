import { InputError } from './input-error.ts';

export const MEGABYTE = 1024 * 1024;

/** All lie well above real use, and are checked before the work that they guard is done. */
export const LIMITS = {
  fileBytes: 128 * MEGABYTE,
  linkBytes: MEGABYTE,
  pictureBytes: 4 * MEGABYTE,
  pictureSide: 4096,
  nesting: 100,
  tableEntries: 1_000_000,
  /** For Lua that is code. The game's tuning.lua has 340 kB, and Lua itself nests no deeper than 200. */
  luaBytes: 2 * MEGABYTE,
  luaNesting: 300,
  luaSteps: 2_000_000,
  tiles: 2048 * 2048,
  rooms: 4000,
  cornersPerRoom: 200,
  wallPieces: 200_000,
  commands: 2000,
  commandsPerTick: 200,
  pointsPerCommand: 500,
  /** What a scenario's commands, or a world's contents, may bring to life. */
  entities: 20_000,
  /** 1,000 days of the usual length. */
  tick: 14_400_000,
  nameLength: 200,
  noteLength: 4000,
  variants: 8,
  coordinate: 100_000,
  sweepRuns: 10_000,
  sweepDays: 200_000,
} as const;

export function enforceLimit(amount: number, limit: number, subject: string, advice: string): void {
  if (amount <= limit) return;
  const [found, most] = [amount, limit].map((number) => number.toLocaleString('en-US'));
  throw new InputError(`Too many ${subject}: ${found}, and the limit is ${most}. ${advice}`);
}

export function enforceFileSize(bytes: number): void {
  if (bytes <= LIMITS.fileBytes) return;
  throw new InputError(
    `This holds more than ${LIMITS.fileBytes / MEGABYTE} MB unpacked, which is the limit. Saved worlds are usually 2–4 MB, so check that it is the right file.`,
  );
}
