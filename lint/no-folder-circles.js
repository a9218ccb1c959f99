// The folders of sim/systems may use each other, but never in a circle. Type imports count.

import { readdirSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import ts from 'typescript';

const SYSTEMS = resolve('src/sim/systems');

/** The system whose folder holds a file, or '..' for a file outside them all. */
function systemOf(file) {
  return relative(SYSTEMS, file).split(sep)[0];
}

function systemsUsedBy(system) {
  const folder = resolve(SYSTEMS, system);
  const sources = readdirSync(folder, { recursive: true }).filter((name) => /(?<!\.test|testing)\.ts$/.test(name));
  return sources.flatMap((name) => {
    const file = resolve(folder, name);
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    const local = importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
    return local.map(({ fileName }) => systemOf(resolve(dirname(file), fileName)));
  });
}

function leadsTo(start, goal) {
  const reached = new Set([start]);
  for (const system of reached) {
    if (system !== '..') for (const next of systemsUsedBy(system)) reached.add(next);
  }
  return reached.has(goal);
}

export const noFolderCircles = {
  meta: { messages: { circle: '"{{used}}" already depends on "{{own}}", so this closes a circle.' } },
  create(context) {
    const own = systemOf(context.filename);
    return {
      ':matches(ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration, TSImportType) > Literal.source'(
        node,
      ) {
        if (!node.value.startsWith('.')) return;
        const used = systemOf(resolve(dirname(context.filename), node.value));
        if (used !== own && leadsTo(used, own)) context.report({ node, messageId: 'circle', data: { own, used } });
      },
    };
  },
};
