/**
 * The front end for the vector path. Where the scalar back end copies a kernel's statements, this one must follow
 * them: it turns variables, loops and early exits into values that branches merge and loops carry.
 */
import ts from 'typescript';
import { Evaluator } from '../evaluator';
import { CompileError, declarationOf, hasTag, implementationOf, isAssignment, isStep, unwrap } from '../syntax';
import { known, numeric, type Scope, type Value } from '../values';
import type { Instruction } from './code';
import { Departs, type VectorTarget } from './target';

type Lanes = Value<Instruction>;
type Variables = Scope<Instruction>;
type LoopStatement = ts.ForStatement | ts.WhileStatement | ts.DoStatement;

/** The value of a list of statements, for each way in which it may end. */
interface Endings {
  onward(scope: Variables): Lanes;
  returned(value: Lanes): Lanes;
  broken(scope: Variables): Lanes;
}

const struct = (fields: Record<string, Lanes>): Lanes => ({ kind: 'struct', fields: new Map(Object.entries(fields)) });

const partOf = (value: Lanes | undefined, name: string): Lanes | undefined =>
  value?.kind === 'struct' ? value.fields.get(name) : undefined;

/** The value with each of its leaves replaced. */
function mapped(value: Lanes, change: (leaf: Lanes, path: string[]) => Lanes, path: string[] = []): Lanes {
  if (value.kind !== 'struct') return change(value, path);
  const fields = [...value.fields].map(([name, field]) => [name, mapped(field, change, [...path, name])] as const);
  return { kind: 'struct', fields: new Map(fields) };
}

function fallsThrough(statement: ts.Statement | undefined): boolean {
  if (!statement) return true;
  if (ts.isBlock(statement)) return statement.statements.every(fallsThrough);
  if (ts.isIfStatement(statement)) return [statement.thenStatement, statement.elseStatement].some(fallsThrough);
  return !ts.isReturnStatement(statement) && !ts.isBreakStatement(statement);
}

const isSmallStep = (node: ts.Node): boolean =>
  isStep(node) || (isAssignment(node) && /^\w+ [+-]= \d{1,2}$/.test(node.getText()));

const isLoop = (node: ts.Node): node is LoopStatement =>
  ts.isForStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node);

export class VectorEvaluator extends Evaluator<Instruction> {
  constructor(
    checker: ts.TypeChecker,
    private readonly lanes: VectorTarget,
  ) {
    super(checker, lanes);
  }

  protected override compound(node: ts.Expression, scope: Variables): Lanes | undefined {
    if (ts.isNewExpression(node) && !declarationOf(this.checker, node.expression)?.getSourceFile().isDeclarationFile)
      throw new Departs(node);
    if (ts.isPropertyAccessExpression(node) && ts.isOptionalChain(node)) {
      const object = this.evaluate(node.expression, scope);
      if (object.kind === 'known' && object.value === undefined) return object;
    }
    return super.compound(node, scope);
  }

  /** A recursion that counts its levels must stop at some count. */
  protected override unrolls(outer: Lanes[], args: Lanes[]): boolean {
    const numberIn = (value?: Lanes): number => (value?.kind === 'known' ? Number(value.value) : NaN);
    return args.some((argument, i) => numberIn(argument) > numberIn(outer[i]));
  }

  protected override isValue(): boolean {
    return true;
  }

  protected override call(node: ts.CallExpression, scope: Variables): Lanes | undefined {
    const name = node.expression.getText();
    if (name === 'Number.isFinite' || name === 'Number.isInteger') {
      const x = this.evaluate(node.arguments[0], scope);
      if (x.kind === 'known') return known((name === 'Number.isFinite' ? Number.isFinite : Number.isInteger)(x.value));
      const { lanes } = this;
      const term = lanes.term(x, node);
      const excess = lanes.binary(
        '-',
        term,
        name === 'Number.isFinite' ? term : lanes.math('trunc', [term], node),
        node,
      );
      return this.operate('===', numeric(excess), known(0), node);
    }
    if (declarationOf(this.checker, node.expression)?.getSourceFile().isDeclarationFile !== false)
      return super.call(node, scope);
    const named = this.evaluate(node.expression, scope);
    const callee = named.kind === 'global' && implementationOf(this.checker, named.declaration.name);
    if (!callee || (hasTag(callee, 'compact', 'scalar') && !hasTag(callee, 'inline'))) throw new Departs(node);
    return this.expand(
      callee,
      node.arguments.map((argument) => this.evaluate(argument, scope)),
      node,
    );
  }

  protected override run(statements: ts.Statement[], scope: Variables, owner: ts.Node): Lanes {
    const misplaced = (): never => {
      throw new CompileError(owner, 'every path of a kernel must end in a return');
    };
    return this.execute(statements, scope, { onward: misplaced, broken: misplaced, returned: (value) => value });
  }

  private execute(statements: ts.Statement[], scope: Variables, endings: Endings): Lanes {
    for (const [i, statement] of statements.entries()) {
      const rest = statements.slice(i + 1);
      if (ts.isReturnStatement(statement) && statement.expression)
        return endings.returned(this.evaluate(statement.expression, scope));
      if (ts.isBreakStatement(statement) && !statement.label) return endings.broken(scope);
      if (ts.isBlock(statement)) return this.execute([...statement.statements, ...rest], scope, endings);
      if (ts.isIfStatement(statement)) return this.conditional(statement, rest, scope, endings);
      if (isLoop(statement)) {
        const start = ts.isForStatement(statement) ? statement.initializer : undefined;
        if (start && ts.isVariableDeclarationList(start)) this.declare(start, scope);
        else if (start) this.perform(start, scope);
        return this.rejoin(statement, rest, scope, endings, (inner) => this.loop(statement, scope, inner));
      }
      if (ts.isVariableStatement(statement)) this.declare(statement.declarationList, scope);
      else if (ts.isExpressionStatement(statement)) this.perform(statement.expression, scope);
      else this.lanes.opaque(statement);
    }
    return endings.onward(scope);
  }

  private declare(list: ts.VariableDeclarationList, scope: Variables): void {
    for (const declaration of list.declarations) {
      const { name, initializer } = declaration;
      if (!ts.isArrayBindingPattern(name) || !initializer || !ts.isArrayLiteralExpression(initializer)) {
        this.bind(declaration, initializer ? this.evaluate(initializer, scope) : known(undefined), scope);
        continue;
      }
      const values = initializer.elements.map((element) => this.evaluate(element, scope));
      name.elements.forEach((element, i) => ts.isBindingElement(element) && this.bind(element, values[i], scope));
    }
  }

  /** An expression that stands as a statement. */
  private perform(wrapped: ts.Expression, scope: Variables): void {
    const node = unwrap(wrapped);
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) {
      for (const part of [node.left, node.right]) this.perform(part, scope);
    } else if (isAssignment(node) || isStep(node)) {
      const target = isStep(node) ? node.operand : node.left;
      const variable = ts.isIdentifier(target) ? declarationOf(this.checker, target) : undefined;
      if (!variable || !scope.has(variable))
        throw new CompileError(node, 'a vector kernel assigns only its own variables');
      const operator = (isStep(node) ? ts.tokenToString(node.operator)! : node.operatorToken.getText()).slice(0, -1);
      const operand = isStep(node) ? known<Instruction>(1) : this.evaluate(node.right, scope);
      scope.set(variable, operator ? this.operate(operator, scope.get(variable)!, operand, target) : operand);
    } else {
      this.evaluate(node, scope);
    }
  }

  private conditional(statement: ts.IfStatement, rest: ts.Statement[], scope: Variables, endings: Endings): Lanes {
    const decided = this.evaluate(statement.expression, scope);
    const { thenStatement, elseStatement } = statement;
    const fork = (after: ts.Statement[], ends: Endings): Lanes => {
      const arm = (side?: ts.Statement) => () => this.execute(side ? [side, ...after] : after, new Map(scope), ends);
      return this.branch(decided, arm(thenStatement), arm(elseStatement), statement.expression);
    };
    const meetsAgain = decided.kind !== 'known' && fallsThrough(thenStatement) && fallsThrough(elseStatement);
    return meetsAgain ? this.rejoin(statement, rest, scope, endings, (inner) => fork([], inner)) : fork(rest, endings);
  }

  /** Runs a statement that has several ways to its end, and then the rest for the lanes that have not left it early. */
  private rejoin(
    statement: ts.Statement,
    rest: ts.Statement[],
    scope: Variables,
    endings: Endings,
    body: (inner: Endings) => Lanes,
  ): Lanes {
    const assigned = [...this.assignedIn(statement, scope).keys()];
    const early = (exit: Lanes): Lanes => struct({ isEarly: known(true), exit });
    const outcome = body({
      onward: (inner) => struct({ isEarly: known(false), variables: this.saved(assigned, inner) }),
      returned: (value) => early(endings.returned(value)),
      broken: (inner) => early(endings.broken(inner)),
    });
    const onward = (): Lanes =>
      this.execute(rest, this.restored(assigned, partOf(outcome, 'variables')!, scope), endings);
    return this.branch(partOf(outcome, 'isEarly')!, () => partOf(outcome, 'exit')!, onward, statement);
  }

  /** The test comes once before the loop, and then at the end of each turn. */
  private loop(statement: LoopStatement, scope: Variables, endings: Endings): Lanes {
    const [condition, step] = ts.isForStatement(statement)
      ? [statement.condition, statement.incrementor]
      : [statement.expression];
    const holds = (at: Variables): Lanes => (condition ? this.evaluate(condition, at) : known(true));
    const counts = this.assignedIn(statement, scope);
    const assigned = [...counts.keys()];
    const turn = (current: Lanes): Lanes =>
      this.execute([statement.statement], this.restored(assigned, current, scope), {
        returned: (value) => struct({ again: known(false), after: endings.returned(value) }),
        broken: (at) => struct({ again: known(false), after: endings.onward(at) }),
        onward: (at) => {
          if (step) this.perform(step, at);
          return struct({ again: holds(at), next: this.saved(assigned, at), after: endings.onward(at) });
        },
      });
    const isCounter = ([position]: string[]): boolean => counts.get(assigned[Number(position)])!;
    const repeat = (): Lanes => this.repeat(this.saved(assigned, scope), isCounter, turn, statement);
    if (ts.isDoStatement(statement)) return repeat();
    return this.branch(holds(scope), repeat, () => endings.onward(scope), statement);
  }

  /** Hands a loop to the back end, which sees lists of numbers where the source has structs. */
  private repeat(
    initial: Lanes,
    isCounter: (path: string[]) => boolean,
    turn: (current: Lanes) => Lanes,
    node: ts.Node,
  ): Lanes {
    const { lanes } = this;
    const starts: { term: Instruction; path: string[] }[] = [];
    mapped(initial, (leaf, path) => (starts.push({ term: lanes.term(leaf, node), path }), leaf));
    const asValue = (term: Instruction): Lanes => ({ kind: 'term', term, isNumber: term.type !== 'mask' });
    let after!: Lanes;
    const finals = lanes.loop(
      starts.map(({ term }) => term),
      starts.map(({ path }) => isCounter(path)),
      ([...variables]) => {
        const outcome = this.conditionally(() => turn(mapped(initial, () => asValue(variables.shift()!))));
        const results: Instruction[] = [];
        after = mapped(partOf(outcome, 'after')!, (leaf) => (leaf.kind === 'term' && results.push(leaf.term), leaf));
        const next = starts.map(({ path }) => path.reduce(partOf, partOf(outcome, 'next')));
        const again = lanes.term(partOf(outcome, 'again')!, node);
        return { again, next: next.map((value) => value && lanes.term(value, node)), results };
      },
      node,
    );
    return mapped(after, (leaf) => (leaf.kind === 'term' ? asValue(finals.shift()!) : leaf));
  }

  /** The variables in scope that a statement assigns, and whether it does so only by small whole steps. */
  private assignedIn(statement: ts.Statement, scope: Variables): Map<ts.Node, boolean> {
    const found = new Map<ts.Node, boolean>();
    const visit = (node: ts.Node): void => {
      const target = isStep(node) ? node.operand : isAssignment(node) ? node.left : undefined;
      const variable = target && declarationOf(this.checker, target);
      if (variable && scope.has(variable)) found.set(variable, isSmallStep(node) && found.get(variable) !== false);
      ts.forEachChild(node, visit);
    };
    visit(statement);
    return found;
  }

  /** Those of the variables that have a value, as a struct keyed by their positions. */
  private saved(variables: ts.Node[], scope: Variables): Lanes {
    const entries = variables.map((variable, i) => [i, scope.get(variable)!] as const);
    return struct(
      Object.fromEntries(entries.filter(([, value]) => value.kind !== 'known' || value.value !== undefined)),
    );
  }

  private restored(variables: ts.Node[], saved: Lanes, scope: Variables): Variables {
    const values = variables.map((variable, i) => [variable, partOf(saved, String(i)) ?? known(undefined)] as const);
    return new Map([...scope, ...values]);
  }
}
