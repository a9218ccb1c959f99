import type {
  AssignmentStatement,
  Expression,
  FunctionDeclaration,
  IfStatement,
  LocalStatement,
  Statement,
} from 'luaparse';
import { Expressions, resultAt, type Results, variableIn } from './expressions.ts';
import {
  bodyOf,
  counting,
  forEver,
  IPAIRS,
  listing,
  type Loop,
  mayJump,
  PAIRS,
  type Turns,
  variablesOf,
} from './loops.ts';
import { type Cause, isTruthy, type Key, referencesIn, type Scope, Table, Unknown, type Value } from './values.ts';

/** How a block ended, if not at its end. */
export type Jump = 'break' | Results | undefined;

/** One function's jumps that may or may not have been taken. All that follows one is in doubt. */
export interface Jumps {
  mayHaveBroken: Cause | null;
  mayHaveReturned: Unknown | null;
}

/** Beyond this, a loop is taken to run any number of times. */
const MOST_TURNS = 10_000;

/** Follows statements as far as their effect is certain. */
export abstract class Statements extends Expressions {
  protected jumps: Jumps = { mayHaveBroken: null, mayHaveReturned: null };

  protected follow(body: readonly Statement[], outer: Scope | null): { jump: Jump; scope: Scope | null } {
    let scope = outer;
    for (const statement of body) {
      if (statement.type === 'LocalStatement' || (statement.type === 'FunctionDeclaration' && statement.isLocal)) {
        scope = this.visit(statement, () => this.declare(statement, scope));
        continue;
      }
      const jump = this.visit(statement, () => this.step(statement, scope));
      if (jump) return { jump, scope };
    }
    return { jump: undefined, scope };
  }

  private declare(statement: LocalStatement | FunctionDeclaration, outer: Scope | null): Scope | null {
    if (statement.type === 'LocalStatement') {
      const results = this.resultsOf(statement.init, outer);
      return statement.variables.reduce(
        (scope, { name }, i) => this.memory.declare(name, resultAt(results, i), scope),
        outer,
      );
    }
    const scope = this.memory.declare(
      statement.identifier?.type === 'Identifier' ? statement.identifier.name : '',
      null,
      outer,
    );
    scope.variable.value = this.close(statement, scope);
    return scope;
  }

  private step(statement: Statement, scope: Scope | null): Jump {
    switch (statement.type) {
      case 'AssignmentStatement':
        return this.assign(statement, scope);
      case 'FunctionDeclaration':
        return this.assign({ variables: statement.identifier ? [statement.identifier] : [], init: [statement] }, scope);
      case 'CallStatement':
        return void this.valueOf(statement.expression, scope);
      case 'ReturnStatement':
        return this.resultsOf(statement.arguments, scope);
      case 'DoStatement':
        return this.follow(statement.body, scope).jump;
      case 'IfStatement':
        return this.branch(statement.clauses, scope);
      case 'WhileStatement':
      case 'RepeatStatement':
      case 'ForNumericStatement':
      case 'ForGenericStatement':
        return this.loop(statement, scope);
      default:
        return 'break';
    }
  }

  private assign({ variables, init }: Pick<AssignmentStatement, 'variables' | 'init'>, scope: Scope | null): undefined {
    const { memory } = this;
    const setters = variables.map((target) => {
      const variable = target.type === 'Identifier' && variableIn(scope, target.name);
      if (variable) return (value: Value) => memory.assign(variable, value);
      if (target.type === 'Identifier') return (value: Value) => memory.write(this.environment, target.name, value);
      const owner = this.valueOf(target.base, scope);
      const key = target.type === 'MemberExpression' ? target.identifier.name : this.valueOf(target.index, scope);
      return (value: Value) => memory.write(owner, key, value);
    });
    const results = this.resultsOf(init, scope);
    // Lua assigns from the last to the first.
    for (let i = setters.length - 1; i >= 0; i--) setters[i](resultAt(results, i));
  }

  private branch(clauses: IfStatement['clauses'], scope: Scope | null): Jump {
    let doubt: Cause | null = null;
    for (const clause of clauses) {
      const test = (): Value => clause.type === 'ElseClause' || this.valueOf(clause.condition, scope);
      const condition: Value = doubt ? this.doubting(doubt, test) : test();
      const follow = (): Jump => this.follow(clause.body, scope).jump;
      if (condition instanceof Unknown) doubt ??= condition.cause;
      else if (!isTruthy(condition)) continue;
      if (!doubt) return follow();
      this.perhaps(doubt, follow);
      if (!(condition instanceof Unknown)) break;
    }
    return undefined;
  }

  /** Follows code that may not run. If it may jump away, the rest of the loop or function may not run either. */
  private perhaps(cause: Cause, work: () => Jump): void {
    const { jumps, memory } = this;
    const jump = this.doubting(cause, work);
    if (jump === 'break') jumps.mayHaveBroken = cause;
    else if (jump)
      jumps.mayHaveReturned = memory.unknown(
        '',
        new Unknown(cause),
        jumps.mayHaveReturned,
        ...jump.values,
        jump.rest ?? null,
      );
    const pending = jumps.mayHaveReturned?.cause ?? jumps.mayHaveBroken;
    if (pending) memory.doubt = memory.newDoubt(pending);
  }

  private loop(loop: Loop, outer: Scope | null): Jump {
    const { jumps, memory } = this;
    const { doubt } = memory;
    const { mayHaveBroken } = jumps;
    const body = bodyOf(loop);
    const turn = (values: Results): Jump => {
      const scope = variablesOf(loop).reduce(
        (inner, name, i) => memory.declare(name, resultAt(values, i), inner),
        outer,
      );
      return this.visit(loop, () => this.follow(body, scope).jump);
    };
    jumps.mayHaveBroken = null;
    const { turns, any } = this.turnsOf(loop, outer);
    const jump = turns instanceof Table ? this.inAnyOrder(turns, turn, mayJump(body)) : this.inOrder(turns, any, turn);
    jumps.mayHaveBroken = mayHaveBroken;
    if (!jumps.mayHaveReturned) memory.doubt = doubt;
    return jump === 'break' ? undefined : jump;
  }

  private inOrder(turns: Turns | null, any: Unknown, turn: (values: Results) => Jump): Jump {
    const { jumps, memory } = this;
    let next = turns?.next();
    for (let count = 0; next && !next.done && count < MOST_TURNS && !jumps.mayHaveBroken; count++) {
      const jump = turn({ values: next.value });
      if (jump && !jumps.mayHaveBroken) return jump;
      if (jump && jumps.mayHaveBroken) this.perhaps(jumps.mayHaveBroken, () => jump);
      next = turns?.next();
    }
    if (next?.done && !next.value) return undefined;
    const rest = memory.unknown('', jumps.mayHaveBroken && new Unknown(jumps.mayHaveBroken), any);
    memory.untilSettled(() => this.perhaps(rest.cause, () => turn({ values: [], rest })));
    return undefined;
  }

  /** Lua takes a table's keys in no set order. That does no harm while each turn keeps to its own key. */
  private inAnyOrder(table: Table, turn: (values: Results) => Jump, jumpsAway: boolean): Jump {
    const { memory } = this;
    const cause = memory.causeHere('it depends on the order of a loop over pairs');
    const keys = [...table.slots.keys()].filter((key) => table.get(key) !== null);
    const turnOf = (key: Key) => () => turn({ values: [key, table.get(key)] });
    const mayLackKeys = keys.some((key) => table.get(key) instanceof Unknown);
    const isOrderly =
      !jumpsAway &&
      !mayLackKeys &&
      !memory.losesBy(() => keys.forEach((key) => this.doubting(cause, turnOf(key), { key, of: table })));
    if (!isOrderly) memory.untilSettled(() => keys.forEach((key) => this.perhaps(cause, turnOf(key))));
    return undefined;
  }

  /** Its turns, or the table whose pairs they are, or null if they cannot be told; and what a turn's values could be. */
  private turnsOf(loop: Loop, scope: Scope | null): { turns: Turns | Table | null; any: Unknown } {
    const { memory } = this;
    const unknownFrom = (...values: Value[]): Unknown =>
      memory.unknown('it is set in a loop that cannot be followed', ...values);
    if (loop.type === 'WhileStatement' || loop.type === 'RepeatStatement')
      return { turns: forEver(), any: unknownFrom() };
    if (loop.type === 'ForNumericStatement') {
      const [from, to, step] = [loop.start, loop.end, loop.step].map((node) => (node ? this.valueOf(node, scope) : 1));
      const areNumbers = typeof from === 'number' && typeof to === 'number' && typeof step === 'number';
      return { turns: areNumbers ? counting(from, to, step) : null, any: unknownFrom(from, to, step) };
    }
    const [head, ...more] = loop.iterators;
    const isPlain =
      more.length === 0 && head.type === 'CallExpression' && head.arguments.length === 1 && isName(head.base);
    const kind = isPlain ? this.valueOf(head.base, scope) : null;
    if (!isPlain || (kind !== PAIRS && kind !== IPAIRS)) {
      const { values, rest = null } = this.resultsOf(loop.iterators, scope);
      return { turns: null, any: unknownFrom(resultAt(this.call(unknownFrom(...values, rest), { values }), 0)) };
    }
    const table = this.valueOf(head.arguments[0], scope);
    const entries = referencesIn(
      memory.read(table, unknownFrom()),
      ...(table instanceof Table ? table.slots.keys() : []),
    );
    const any = new Unknown(unknownFrom(table).cause, entries);
    if (!(table instanceof Table) || table.missing) return { turns: null, any };
    return { turns: kind === IPAIRS ? listing(table) : table, any };
  }
}

/** Such as `pairs` or `GLOBAL.pairs`, which can be looked up twice with no harm. */
function isName(node: Expression): boolean {
  return node.type === 'Identifier' || (node.type === 'MemberExpression' && node.indexer === '.' && isName(node.base));
}
