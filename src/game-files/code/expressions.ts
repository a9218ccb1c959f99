import type {
  CallExpression,
  Expression,
  FunctionDeclaration,
  Node,
  StringCallExpression,
  TableCallExpression,
  TableConstructorExpression,
} from 'luaparse';
import { InputError } from '../../scenario/input-error.ts';
import { LIMITS } from '../../scenario/limits.ts';
import { type Doubt, Memory } from './memory.ts';
import { binary, unary } from './operators.ts';
import { isBracketed, tooDeep } from './parse.ts';
import {
  type Cause,
  Closure,
  isTruthy,
  type Scope,
  type Slot,
  Table,
  Unknown,
  type Value,
  type Variable,
} from './values.ts';

type Call = CallExpression | TableCallExpression | StringCallExpression;

/** The values of a list of expressions. A call at its end that was not followed may give any number more. */
export interface Results {
  readonly values: readonly Value[];
  readonly rest?: Unknown;
}

export function resultAt({ values, rest }: Results, index: number): Value {
  return index < values.length ? values[index] : (rest ?? null);
}

export function variableIn(scope: Scope | null, name: string): Variable | undefined {
  let link = scope;
  while (link && link.name !== name) link = link.outer;
  return link?.variable;
}

function isCall(node: Expression): node is Call {
  return node.type.endsWith('CallExpression');
}

function argumentsOf(call: Call): Expression[] {
  return call.type === 'StringCallExpression' ? [call.argument] : [call.arguments].flat();
}

/** Works out what expressions come to. Calls and statements are left to `Reader`. */
export abstract class Expressions {
  private steps = 0;
  private depth = 0;

  constructor(
    protected readonly memory: Memory,
    /** Where the file's globals live. */
    public environment: Table,
  ) {}

  protected abstract call(callee: Value, args: Results): Results;
  protected abstract close(node: FunctionDeclaration, scope: Scope | null): Closure;

  /** Does some work on a node, within the limits on work and nesting. */
  protected visit<T>(node: Node, work: () => T): T {
    const { memory } = this;
    const outer = memory.source;
    this.steps++;
    this.depth++;
    if (this.steps > LIMITS.luaSteps)
      throw new InputError(
        `This Lua takes more than ${LIMITS.luaSteps.toLocaleString('en-US')} steps to follow, which is the limit.`,
      );
    if (this.depth > LIMITS.luaNesting) throw tooDeep();
    if (node.loc && node.loc.start.line !== outer.line) memory.source = { file: outer.file, line: node.loc.start.line };
    const result = work();
    memory.source = outer;
    this.depth--;
    return result;
  }

  protected valueOf(node: Expression, scope: Scope | null): Value {
    return this.visit(node, () => this.evaluate(node, scope));
  }

  protected resultsOf(nodes: readonly Expression[], scope: Scope | null): Results {
    const last = nodes.at(-1);
    if (!last || !(isCall(last) || last.type === 'VarargLiteral') || isBracketed(last))
      return { values: nodes.map((node) => this.valueOf(node, scope)) };
    const first = nodes.slice(0, -1).map((node) => this.valueOf(node, scope));
    const { values, rest } = isCall(last)
      ? this.visit(last, () => this.perform(last, scope))
      : { values: [], rest: this.memory.unknown('', this.valueOf(last, scope)) };
    return { values: [...first, ...values], rest };
  }

  private evaluate(node: Expression, scope: Scope | null): Value {
    const { memory } = this;
    const uncomputable = (...from: Value[]): Unknown =>
      new Unknown(memory.unknown('its arithmetic cannot be worked out', ...from).cause);
    switch (node.type) {
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
      case 'NilLiteral':
        return node.value;
      case 'VarargLiteral':
        return variableIn(scope, '...')?.value ?? memory.unknown('it comes from "..."');
      case 'Identifier': {
        const variable = variableIn(scope, node.name);
        return variable ? variable.value : memory.read(this.environment, node.name);
      }
      case 'MemberExpression':
        return memory.read(this.valueOf(node.base, scope), node.identifier.name);
      case 'IndexExpression':
        return memory.read(this.valueOf(node.base, scope), this.valueOf(node.index, scope));
      case 'UnaryExpression': {
        const value = this.valueOf(node.argument, scope);
        return unary(node.operator, value) ?? uncomputable(value);
      }
      case 'BinaryExpression': {
        const [left, right] = [node.left, node.right].map((side) => this.valueOf(side, scope));
        return binary(node.operator, left, right) ?? uncomputable(left, right);
      }
      case 'LogicalExpression': {
        const left = this.valueOf(node.left, scope);
        if (left instanceof Unknown)
          return memory.unknown(
            '',
            left,
            this.doubting(left.cause, () => this.valueOf(node.right, scope)),
          );
        return isTruthy(left) === (node.operator === 'and') ? this.valueOf(node.right, scope) : left;
      }
      case 'TableConstructorExpression':
        return this.construct(node, scope);
      case 'FunctionDeclaration':
        return this.close(node, scope);
      default:
        return resultAt(this.perform(node, scope), 0);
    }
  }

  protected doubting<T>(cause: Cause, work: () => T, turn?: Doubt['turn']): T {
    const { memory } = this;
    const outer = memory.doubt;
    memory.doubt = memory.newDoubt(cause, outer ? undefined : turn);
    const result = work();
    memory.doubt = outer;
    return result;
  }

  private perform(call: Call, scope: Scope | null): Results {
    const { base } = call;
    if (base.type !== 'MemberExpression' || base.indexer !== ':')
      return this.call(this.valueOf(base, scope), this.resultsOf(argumentsOf(call), scope));
    const self = this.valueOf(base.base, scope);
    const method = this.memory.read(self, base.identifier.name);
    const { values, rest } = this.resultsOf(argumentsOf(call), scope);
    return this.call(method, { values: [self, ...values], rest });
  }

  /** As in Lua, values without keys are stored last, and so win. */
  private construct({ fields }: TableConstructorExpression, scope: Scope | null): Table {
    const { memory } = this;
    const table = memory.newTable();
    const listed: Slot[] = [];
    for (const field of fields) {
      this.visit(field, () => {
        if (field.type !== 'TableValue') {
          const key = field.type === 'TableKey' ? this.valueOf(field.key, scope) : field.key.name;
          return memory.write(table, key, this.valueOf(field.value, scope));
        }
        const { values, rest } =
          field === fields.at(-1)
            ? this.resultsOf([field.value], scope)
            : { values: [this.valueOf(field.value, scope)], rest: undefined };
        for (const value of values) listed.push({ value, source: memory.source });
        if (rest) table.missing = () => rest;
      });
    }
    listed.forEach((slot, index) => table.slots.set(index + 1, slot));
    return table;
  }
}
