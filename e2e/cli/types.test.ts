import ts from 'typescript';
import { expect, test } from 'vitest';

test('the API’s types need neither the DOM’s nor Node’s', () => {
  const options = { strict: true, lib: ['lib.es2023.d.ts'], types: [], module: ts.ModuleKind.NodeNext };
  const faults = ts.getPreEmitDiagnostics(
    ts.createProgram(['dist/types/index.d.ts', 'dist/types/components/index.d.ts'], options),
  );
  expect(faults.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([]);
});
