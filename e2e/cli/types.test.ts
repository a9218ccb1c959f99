import ts from 'typescript';
import { expect, test } from 'vitest';

test('the API’s types need neither the DOM’s, nor Node’s, nor any other package’s', () => {
  const options = { strict: true, lib: ['lib.es2023.d.ts'], types: [], module: ts.ModuleKind.NodeNext };
  const program = ts.createProgram(['dist/types/index.d.ts', 'dist/types/components/index.d.ts'], options);
  const foreign = program.getSourceFiles().filter(({ fileName }) => /node_modules\/(?!typescript\/)/.test(fileName));
  expect(foreign.map(({ fileName }) => fileName)).toEqual([]);
  const faults = ts.getPreEmitDiagnostics(program);
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
});
