import type {
  Expression,
  ForGenericStatement,
  ForNumericStatement,
  RepeatStatement,
  Statement,
  WhileStatement,
} from 'luaparse';
import { Table, Unknown, type Value } from './values.ts';

export type Loop = WhileStatement | RepeatStatement | ForNumericStatement | ForGenericStatement;

/** They are known only at the head of a loop. Anywhere else they are functions that cannot be followed. */
export const PAIRS = new Unknown({ line: 0, reason: 'it comes from pairs' });
export const IPAIRS = new Unknown({ line: 0, reason: 'it comes from ipairs' });

/** The values of a loop's variables, turn by turn. It returns an unknown if the rest of them cannot be told. */
export type Turns = Generator<readonly Value[], Unknown | void>;

export function* counting(from: number, to: number, step: number): Turns {
  // Lua starts a step before the first value, which can round differently.
  for (let value = from - step + step; step > 0 ? value <= to : value >= to; value += step) yield [value];
}

export function* listing(table: Table): Turns {
  for (let index = 1; ; index++) {
    const value = table.get(index);
    if (value === null || value instanceof Unknown) return value ?? undefined;
    yield [index, value];
  }
}

export function* forEver(): Turns {
  for (;;) yield [];
}

export function variablesOf(loop: Loop): string[] {
  if (loop.type === 'ForNumericStatement') return [loop.variable.name];
  return loop.type === 'ForGenericStatement' ? loop.variables.map(({ name }) => name) : [];
}

function breakIf(condition: Expression): Statement {
  return { type: 'IfStatement', clauses: [{ type: 'IfClause', condition, body: [{ type: 'BreakStatement' }] }] };
}

/** With any condition of the loop as a statement that breaks out of it. */
export function bodyOf(loop: Loop): readonly Statement[] {
  if (loop.type === 'RepeatStatement') return [...loop.body, breakIf(loop.condition)];
  if (loop.type !== 'WhileStatement') return loop.body;
  return [breakIf({ type: 'UnaryExpression', operator: 'not', argument: loop.condition }), ...loop.body];
}

export function mayJump(body: readonly Statement[]): boolean {
  return body.some((statement) => {
    if (statement.type === 'IfStatement') return statement.clauses.some((clause) => mayJump(clause.body));
    if (statement.type === 'BreakStatement' || statement.type === 'ReturnStatement') return true;
    return statement.type !== 'FunctionDeclaration' && 'body' in statement && mayJump(statement.body);
  });
}
