import { parse, printParseErrorCode, type ParseError } from 'jsonc-parser';
import * as v from 'valibot';
import { fromBase64, normaliseText, toBase64 } from './bytes.ts';
import { notesOnRules } from './older/corrections.ts';
import { checkFormat, checkNesting } from './formats.ts';
import { describeInvisible, InputError } from './input-error.ts';
import { enforceFileSize } from './limits.ts';
import { notesOnWorld } from './older/saves.ts';
import { checkPicture } from './picture.ts';
import { checkScenario } from './scenario-schema.ts';
import { FORMAT_VERSION, isWorldFor, referenceTo, RULES_VERSION, type Opened } from './scenario.ts';
import { Table, Tick, validate } from './validate.ts';
import { ViewSchema } from './view-schema.ts';
import { worldFromJson, worldToJson } from './world-codec.ts';

const Extras = v.object({ tick: v.optional(Tick), view: v.optional(ViewSchema) });

/** Readable JSON: a tunable or a command to a line, and any saved world on one long line at the end. */
export function writeScenarioFile({ scenario, savedWorld, pictureData, tick, view }: Opened): string {
  const { name, seed, world, tunables, commands, pinned, scene, goals, picture, note, variants, editing, baseline } =
    scenario;
  const block = (value: unknown): string => JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
  const fields = {
    format: FORMAT_VERSION,
    rules: RULES_VERSION,
    name: JSON.stringify(name),
    note: note ? JSON.stringify(note) : undefined,
    seed,
    scene: scene && JSON.stringify(scene),
    world: JSON.stringify(world),
    tunables: block(tunables),
    goals: goals && JSON.stringify(goals),
    picture: picture && JSON.stringify(picture),
    pinned: pinned ? block(pinned) : undefined,
    variants: variants && block(variants),
    editing,
    baseline: baseline && block(baseline),
    commands:
      commands.length > 0 ? `[\n${commands.map((command) => `    ${JSON.stringify(command)}`).join(',\n')}\n  ]` : '[]',
    tick: tick || undefined,
    view: view && JSON.stringify(view),
    worldData: savedWorld && worldToJson(savedWorld),
    pictureData: pictureData && `"${toBase64(pictureData)}"`,
  };
  const lines = Object.entries(fields).flatMap(([key, text]) => (text === undefined ? [] : `  "${key}": ${text}`));
  return `{\n${lines.join(',\n')}\n}\n`;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

function decode(file: Uint8Array): string {
  const bytes = normaliseText(file);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder().decode(bytes);
    throw new InputError(
      `Line ${lineAt(text, text.indexOf('\ufffd'))} of this scenario is not UTF-8. Save the file again as UTF-8.`,
    );
  }
}

/** A scenario that was pasted from a chat may still have its code fence. */
function withoutFence(text: string): string {
  return text.replace(/^\s*```\w*/, '').replace(/```\s*$/, '');
}

function parseJson(text: string): unknown {
  checkNesting(text);
  const errors: ParseError[] = [];
  const json: unknown = parse(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return json;
  const [{ error, offset, length }] = errors;
  const invisible = describeInvisible(text.slice(offset, offset + length));
  if (invisible)
    throw new InputError(
      `Line ${lineAt(text, offset)} of this scenario has ${invisible}, which JSON does not take. Type that part again.`,
    );
  const problem = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  const hint = offset + length >= text.length ? 'The file seems to be cut short.' : 'Mend that line and open it again.';
  throw new InputError(`This scenario is not valid JSON at line ${lineAt(text, offset)}: ${problem}. ${hint}`);
}

function readPicture(text: unknown): Uint8Array {
  const bytes = typeof text === 'string' && fromBase64(text);
  if (!bytes)
    throw new InputError('The picture in this scenario is damaged. Remove its "pictureData" line to open the rest.');
  return bytes;
}

/** Comments and trailing commas are allowed, for files edited by hand. */
export function readScenarioFile(file: Uint8Array | string): Opened {
  enforceFileSize(file.length);
  const text = typeof file === 'string' ? file.replace(/^\ufeff/, '') : decode(file);
  const { format, rules, worldData, pictureData, tick, view, ...fields } = validate(
    Table,
    parseJson(withoutFence(text)),
    'a scenario file',
  );
  checkFormat(format, 'scenario file');
  const picture = pictureData === undefined ? undefined : readPicture(pictureData);
  const scenario = checkScenario(picture ? { ...fields, picture: checkPicture(picture) } : fields);
  const opened = {
    scenario,
    ...validate(Extras, { tick, view }, 'the scenario'),
    notes: notesOnRules(rules, scenario),
    ...(picture && { pictureData: picture }),
  };
  if (worldData === undefined || scenario.world.kind !== 'saved') return opened;
  const savedWorld = { ...worldFromJson(worldData), name: scenario.world.name };
  return {
    ...opened,
    notes: [...opened.notes, ...notesOnWorld(savedWorld)],
    savedWorld,
    scenario: isWorldFor(scenario.world, savedWorld) ? scenario : { ...scenario, world: referenceTo(savedWorld) },
  };
}

/** Whether a file opens like JSON, or has a scenario's first field near its top. Lua data does neither. */
export function looksLikeScenarioFile(file: Uint8Array): boolean {
  return /^\s*(\{|\/[/*])|"format"\s*:/.test(new TextDecoder().decode(normaliseText(file.subarray(0, 4096))));
}
