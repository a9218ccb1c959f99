#!/usr/bin/env node
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError } from 'commander';
import { runScenario } from '../replay/outcome.ts';
import { USUAL_SEEDS } from '../experiments/study.ts';
import { messageOf } from '../scenario/input-error.ts';
import { DEFAULT_PORT, LOCAL_PAGE, makeLink } from '../scenario/link.ts';
import { PRESETS } from '../scenario/presets.ts';
import { BLANK_SCENARIO } from '../scenario/scenario.ts';
import { parseNumber } from '../scenario/tunable-input.ts';
import { MAP_IDS } from '../sim/maps.ts';
import { METRIC_IDS } from '../sim/metrics.ts';
import { writePage } from './built-page.ts';
import { adjust, loadRunnable, loadSave, loadScenario } from './inputs.ts';
import { exportMod } from './mod-export.ts';
import { columns, print, printJson, printRemarks } from './output.ts';
import { reportRun, reportSave, reportTunables } from './reports.ts';
import { serve } from './serve.ts';
import { reportCheck, reportComparison, reportRanking, reportSolution } from './study-reports.ts';
import { sweepToStdout } from './sweep.ts';
import { MAX_WORKERS } from './threads.ts';
import { version } from '../../package.json';
import { reportWhere } from './where-report.ts';

function number(text: string): number {
  if (Number.isNaN(parseNumber(text))) throw new InvalidArgumentError('It must be a number.');
  return parseNumber(text);
}

function wholeFrom(min: number, max: number): (text: string) => number {
  return (text) => {
    const value = parseNumber(text);
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

const program = new Command('rookery')
  .description('A sandbox for tuning the living systems of Don’t Starve Together. With no command, it serves the page.')
  .version(version)
  .showSuggestionAfterError()
  .addHelpText(
    'after',
    '\nA scenario is a scenario file, a link, a tuning.lua, a mod, or the name of a preset; "rookery presets" lists those.',
  );

function adjustable(usage: string, description: string): Command {
  return program
    .command(usage)
    .description(description)
    .option('--seed <n>', 'use this seed', number)
    .option('--world <save>', 'play on this saved world, with its date and settings')
    .option(
      '--as-saved',
      'add only players to the save, and use the game’s weather, flocks and queen, as the page does',
    )
    .option(
      '--settings <file>',
      'apply a leveldataoverride.lua, a worldgenoverride.lua or a cluster’s; may be repeated',
      collect,
    )
    .option('--tuning <file>', 'take the figures of a tuning.lua or a mod')
    .option('--set <id=value>', 'set a tunable or a scale; may be repeated', collect);
}

program
  .command('serve', { isDefault: true })
  .description('serve the page on this machine alone')
  .option('--port <n>', 'the port; 0 takes any free one', wholeFrom(0, 65535), DEFAULT_PORT)
  .allowExcessArguments()
  .action(({ port }, { args }: Command) =>
    args.length > 0 ? program.error(`error: unknown command '${args[0]}'; see rookery --help`) : serve(port),
  );

adjustable('run <scenario>', 'run a scenario and print its hash and metrics')
  .option('--days <d>', 'game days to run; may be a fraction', number, 1)
  .option('--json', 'print JSON')
  .action((argument, options) => {
    const { scenario, savedWorld } = loadRunnable(argument, options);
    reportRun(runScenario(scenario, options.days, savedWorld), options.json);
  });

adjustable('link <scenario>', 'print a link that opens the scenario')
  .option('--page <url>', 'where the page is served', LOCAL_PAGE)
  .action((argument, options) => print([makeLink(loadScenario(argument, options), options.page)]));

adjustable('sweep <scenario>', 'run many values and seeds, and write CSV to stdout')
  .requiredOption(
    '--vary <id=from:to:steps>',
    'a tunable and its steps, or a list such as id=1,2,5; may be given twice',
    collect,
  )
  .option('--seeds <n>', 'seeds for each value', number, 10)
  .option('--days <d>', 'game days in each run', number, 1)
  .option('--workers <w>', 'threads to use', wholeFrom(1, MAX_WORKERS), availableParallelism())
  .option('--shard <i/n>', 'run only part i of n, counted from 1', '1/1')
  .action((argument, options) => sweepToStdout(loadRunnable(argument, options), options));

function study(usage: string, description: string): Command {
  return adjustable(usage, description)
    .option('--days <d>', 'game days in each run (default: what suits the scene and the metric)', number)
    .option('--seeds <n>', 'the seeds to start with', number, USUAL_SEEDS)
    .option('--workers <w>', 'threads to use', wholeFrom(1, MAX_WORKERS), availableParallelism())
    .option('--json', 'print JSON');
}

const GOAL = [
  '--goal <metric=low..high...>',
  'a range for a metric’s mean, or half, double or 70% of it (default: the scenario’s goals)',
] as const;

const USE = ['--use <id...>', 'try only these tunables or scales; group.* names a whole group'] as const;

study('compare <scenario>', 'set every metric beside the baseline’s, for the tuning and its variants').action(
  reportComparison,
);

study('rank [scenario]', 'rank the game’s figures by how far each moves a metric')
  .requiredOption('--metric <id>', `one of ${METRIC_IDS.join(', ')}`)
  .option(...USE)
  .action(reportRanking);

study('solve [scenario]', 'propose small changes that meet some goals; exits 1 if none does')
  .option(...GOAL)
  .option(...USE)
  .action(reportSolution);

study('check [scenario]', 'test the goals; exits 1 unless all are met')
  .option(...GOAL)
  .action(reportCheck);

study('where <scenario>', 'map where something can happen, or where it does over many runs')
  .requiredOption('--what <map>', `one of ${MAP_IDS.join(', ')}`)
  .option('--out <file>', 'draw it as a PNG, over the coast and with its legend')
  .action(reportWhere);

adjustable('mod <scenario>', 'write a mod that carries the tuning into the game')
  .requiredOption('--out <dir>', 'the folder for modinfo.lua, modmain.lua and CHANGES.md')
  .option('--force', 'replace files there that Rookery did not write, keeping a copy')
  .option('--json', 'print JSON')
  .action((argument, options) => exportMod(loadScenario(argument, options).scenario, options));

adjustable('page <scenario>', 'write one HTML file that holds the sandbox, the scenario and its world')
  .requiredOption('--out <file>', 'the file to write')
  .action((argument, options) => writePage(loadRunnable(argument, options), options.out));

adjustable('tunables [scenario]', 'list the tunables and their values')
  .option('--json', 'print JSON')
  .action((argument, options) => {
    const { scenario } = argument ? loadScenario(argument, options) : adjust({ scenario: BLANK_SCENARIO }, options);
    reportTunables(scenario.tunables, options.json);
  });

program
  .command('inspect <save>')
  .description('describe a saved world')
  .option('--json', 'print JSON')
  .action((path, { json }) => reportSave(loadSave(path), json));

program
  .command('presets')
  .description('list the presets')
  .option('--json', 'print JSON')
  .action(({ json }) => {
    const presets = [...PRESETS].map(([name, { label, help }]) => ({ name, label, help }));
    if (json) printJson(presets);
    else print(columns(presets.map(({ name, help }) => [name, help])));
  });

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  printRemarks([`error: ${messageOf(error)}`]);
  process.exitCode = 1;
}
