/** The JavaScript back end. A term is the text of an expression without side effects. */
import ts from 'typescript';
import { CompileError, type InlineFunction, type TopLevel } from '../syntax';
import type { Arm, Literal, Scope, Target, Value } from '../values';
import { carriedType, gather, passed, register, resultType, spread } from './registers';
import { chain, endingIn, printSteps, prune, type Step, temporariesIn } from './steps';

/** What the back end needs from the file that it writes into. */
export interface Host {
  /** The name under which this file reaches a top-level declaration. */
  nameOf(declaration: TopLevel): string;
  /** The name under which this file reaches a kernel's body. */
  bodyOf(kernel: InlineFunction): string;
  /** The node's own text, with any kernels inside it expanded. */
  copy(node: ts.Node, scope: Scope<string>): string;
}

/** Expanded code: the steps to run in order, then the results to read. */
export interface Expansion {
  steps: string[];
  results: string[];
}

function literal(value: Literal): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number' && !Number.isFinite(value)) return `(${Math.sign(value) || 0} / 0)`;
  if (Object.is(value, -0)) return '(-0)';
  return typeof value === 'number' && value < 0 ? `(${value})` : String(value);
}

const isString = (term: string): boolean => /^"[^"]*"$/.test(term);
const isComparison = (term: string): boolean => /^\([\w$]+ [<>]=? [^ ]+\)$/.test(term);
const isAtom = (term: string): boolean => /^[\w$]+$/.test(term) || isString(term);

export class ScalarTarget implements Target<string, Step[]> {
  /** The temporaries that the enclosing function must declare. */
  temporaries = new Set<string>();
  private steps: Step[] = [];
  /** The temporaries in reach that hold a table. */
  private tables = new Map<number[], string>();
  private count = 0;

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly host: Host,
  ) {}

  /** Runs `body`, and returns the code that its results need. */
  collect(body: () => string[]): Expansion {
    let results: string[] = [];
    const steps = this.block(() => {
      this.tables.clear();
      results = body();
    });
    const last = steps.at(-1);
    if (results.length === 1 && last && 'name' in last && last.name === results[0]) {
      results = [last.text];
      steps.pop();
    }
    const live = new Set(results.flatMap(temporariesIn));
    return { steps: printSteps(chain(prune(steps, live), results), live, this.temporaries), results };
  }

  term(value: Value<string>): string {
    switch (value.kind) {
      case 'known':
        return literal(value.value);
      case 'term':
        return value.term;
      case 'global':
        return this.host.nameOf(value.declaration);
      case 'list':
        return value.declaration ? this.host.nameOf(value.declaration) : `[${value.items.map(literal).join(', ')}]`;
      case 'struct':
        if (value.whole) return this.term(value.whole);
        return `({ ${[...value.fields].map(([name, field]) => `${name}: ${this.term(field)}`).join(', ')} })`;
    }
  }

  unary(operator: string, operand: string): string {
    return `(${operator}${operand})`;
  }

  binary(operator: string, left: string, right: string): string {
    return operator === '-' && right === '0' ? left : `(${left} ${operator} ${right})`;
  }

  math(name: string, args: string[]): string {
    return `Math.${name}(${args.join(', ')})`;
  }

  element(list: Value<string>, index: string): string {
    if (list.kind !== 'list') return this.keep(`${this.term(list)}[${index}]`, 'element');
    // Reading a local takes less bytecode, and the length of its bytecode decides whether an engine inlines a function.
    if (!this.tables.has(list.items))
      this.tables.set(list.items, this.assign(this.fresh('table'), this.term(list), false));
    return `${this.tables.get(list.items)}[${index}]`;
  }

  property(object: string, name: string): string {
    return `${object}.${name}`;
  }

  keep(term: string, name: string): string {
    return isAtom(term) ? term : this.assign(this.fresh(name), term, false);
  }

  block(body: () => void): Step[] {
    const outer = [this.steps, this.tables] as const;
    const inner: Step[] = (this.steps = []);
    this.tables = new Map(this.tables);
    body();
    [this.steps, this.tables] = outer;
    return inner;
  }

  merge(test: string, whenTrue: Arm<string, Step[]>, whenFalse: Arm<string, Step[]>, node: ts.Node): string[] {
    if ([...whenTrue.results, ...whenFalse.results].includes(undefined))
      throw new CompileError(node, 'the two sides of a conditional must be of one type');
    if (whenTrue.results.length === 1 && whenTrue.block.length + whenFalse.block.length === 0) {
      const [[a], [b]] = [whenTrue.results, whenFalse.results];
      if (b === 'false' && isComparison(test)) return [`(${test} && ${a})`];
      return [a === 'true' && isComparison(test) ? `(${test} || ${b})` : `(${test} ? ${a} : ${b})`];
    }
    const names = whenTrue.results.map(() => this.fresh('chosen'));
    const side = ({ block, results }: Arm<string, Step[]>): Step[] => endingIn(block, names, results as string[]);
    this.steps.push({ test, whenTrue: side(whenTrue), whenFalse: side(whenFalse) });
    return names;
  }

  intrinsic(): undefined {
    return undefined;
  }

  call(callee: InlineFunction, args: Value<string>[]): string {
    const text = `${this.host.nameOf(callee)}(${args.map((argument) => this.term(argument)).join(', ')})`;
    return this.assign(this.fresh('result'), text, true);
  }

  callKernel(callee: InlineFunction, args: Value<string>[]): Value<string> | undefined {
    const types = callee.parameters.map((parameter) => carriedType(this.checker.getTypeAtLocation(parameter)));
    const carried = types.map((type, i) => (type ? spread(this.checker, type, args[i]) : []));
    if (!carried.every((parts) => parts !== undefined)) return undefined;
    const body = this.host.bodyOf(callee);
    const plain = args.filter((_, i) => !types[i]).map((argument) => this.term(argument));
    carried.flat().forEach((part, i) => this.assign(this.fresh('stored'), passed(i, this.term(part)), true));
    this.assign(this.fresh('called'), `${body}(${plain.join(', ')})`, true);
    let position = 0;
    const read = (name: string): string => this.assign(this.fresh(name), register(position++), false);
    return gather(this.checker, resultType(this.checker, callee), read);
  }

  opaque(node: ts.Expression, scope: Scope<string>): string {
    const text = this.host.copy(node, scope);
    if (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword || isString(text)) return text;
    return this.assign(this.fresh('result'), ts.isCallExpression(node) ? text : `(${text})`, true);
  }

  private fresh(name: string): string {
    return `${name}$${this.count++}`;
  }

  private assign(name: string, text: string, hasEffects: boolean): string {
    this.steps.push({ name, text, hasEffects });
    return name;
  }
}
