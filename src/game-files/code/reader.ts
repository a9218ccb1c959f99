import type { FunctionDeclaration, Statement } from 'luaparse';
import { resultAt, type Results } from './expressions.ts';
import { type Jumps, Statements } from './statements.ts';
import { Builtin, Closure, referencesIn, type Scope, Unknown, type Value } from './values.ts';

/** Beyond this, a function is taken to get any arguments. */
const MOST_NESTED_CALLS = 12;
const LATER = 'it is set inside a function, which may run later or never';

/** Reads Lua for the values that it would leave. It can act on nothing but its own memory. */
export class Reader extends Statements {
  /** Functions that the game is asked to call later. */
  readonly hooks = new Set<Closure>();
  /** Functions that only look the file's own globals up, so that what they return stays in the file. */
  readonly lookups = new Set<Value>();
  private readonly uncalled = new Set<Closure>();
  private readonly beingCalledBlindly = new Set<FunctionDeclaration>();
  private calls = 0;

  /** Gives its locals. */
  readFile(body: readonly Statement[], file?: string): Scope | null {
    return this.enter(body, null, file).scope;
  }

  /** Gives up whatever could be changed by hooks, and by functions that the file never calls itself. */
  readLaterFunctions(): void {
    const first = new Set([...this.uncalled, ...this.hooks, ...this.memory.handedOver]);
    this.memory.untilSettled(() => {
      const read = new Set<FunctionDeclaration>();
      this.uncalled.clear();
      for (const closure of first) this.callBlindly(closure);
      // Then those that they make in turn, such as tasks.
      for (const closure of this.uncalled) {
        if (!read.has(closure.node)) this.callBlindly(closure);
        read.add(closure.node);
      }
    });
  }

  protected close(node: FunctionDeclaration, scope: Scope | null): Closure {
    const closure = new Closure(this.memory.nextSerial(), node, scope, this.memory.source.file);
    this.uncalled.add(closure);
    return closure;
  }

  protected call(callee: Value, args: Results): Results {
    const { memory } = this;
    if (callee instanceof Builtin)
      return { values: [callee.call(args.rest ? [...args.values, args.rest] : args.values)] };
    if (callee instanceof Closure && this.calls < MOST_NESTED_CALLS) {
      if (!memory.doubt) this.uncalled.delete(callee);
      return this.invoke(callee, args);
    }
    const given = referencesIn(...args.values, args.rest ?? null, callee);
    const functions = given.flatMap((value) =>
      memory.handOver(value, 'its table is handed to a function that cannot be followed'),
    );
    memory.untilSettled(() => functions.forEach((closure) => this.callBlindly(closure)));
    return {
      values: [],
      rest: new Unknown(memory.unknown('it comes from a function that cannot be followed', callee).cause, given),
    };
  }

  private invoke({ node, scope: outer, file }: Closure, args: Results): Results {
    const { memory } = this;
    const isMethod = node.identifier?.type === 'MemberExpression' && node.identifier.indexer === ':';
    const names = [
      ...(isMethod ? ['self'] : []),
      ...node.parameters.map((each) => (each.type === 'Identifier' ? each.name : '...')),
    ];
    const valueAt = (index: number): Value =>
      names[index] === '...'
        ? memory.unknown('it comes from "..."', ...args.values.slice(index), args.rest ?? null)
        : resultAt(args, index);
    return this.enter(
      node.body,
      names.reduce((scope, name, i) => memory.declare(name, valueAt(i), scope), outer),
      file,
    ).results;
  }

  private enter(
    body: readonly Statement[],
    outer: Scope | null,
    file?: string,
  ): { results: Results; scope: Scope | null } {
    const { memory, jumps } = this;
    const { doubt, source } = memory;
    const own: Jumps = { mayHaveBroken: null, mayHaveReturned: null };
    this.jumps = own;
    this.calls++;
    memory.source = { file, line: source.line };
    const { jump, scope } = this.follow(body, outer);
    const results = typeof jump === 'object' ? jump : { values: [] };
    this.jumps = jumps;
    this.calls--;
    Object.assign(memory, { doubt, source });
    if (!own.mayHaveReturned) return { results, scope };
    return {
      results: { values: [], rest: memory.unknown('', own.mayHaveReturned, ...results.values, results.rest ?? null) },
      scope,
    };
  }

  /** With any arguments, and at any time. */
  private callBlindly(closure: Closure): void {
    const { node, file } = closure;
    if (this.beingCalledBlindly.has(node)) return;
    const cause = { file, line: node.loc?.start.line ?? 0, reason: LATER };
    this.beingCalledBlindly.add(node);
    const { memory } = this;
    const { source } = memory;
    memory.source = { file, line: cause.line };
    this.doubting(cause, () => {
      const { values, rest = null } = this.invoke(closure, { values: [], rest: new Unknown(cause) });
      if (this.lookups.has(closure)) return;
      memory.handOver(memory.unknown('', ...values, rest), 'its table is returned to code that cannot be followed');
    });
    memory.source = source;
    this.beingCalledBlindly.delete(node);
  }
}
