/**
 * The front end: a partial evaluator for kernels. It expands calls of `@inline` functions, folds what is known at
 * build time, keeps the fields of small objects apart, and hands the arithmetic that remains to a back end.
 */
import ts from 'typescript';
import { align } from './align';
import { BINARY, constantAt, fold, MATH, UNARY } from './constants';
import {
  assigns,
  CompileError,
  declarationOf,
  hasTag,
  type InlineFunction,
  isConst,
  isValueType,
  kernelCallee,
  taggedCallee,
  sourceText,
  typeOf,
  unwrap,
} from './syntax';
import { known, numeric, type Scope, type Target, type Value } from './values';

/** Deeper expansion than this is taken for a recursion that never ends. */
const MAX_DEPTH = 200;

export class Evaluator<T> {
  /** The functions being expanded, each with the number of run-time conditionals around its call. */
  private readonly stack: { callee: InlineFunction; args: Value<T>[]; conditionals: number }[] = [];
  private conditionals = 0;

  constructor(
    protected readonly checker: ts.TypeChecker,
    private readonly target: Target<T>,
    /** Whether an `@inline` function is, at this point, to be called as a kernel. */
    private readonly isCalled: (callee: InlineFunction) => boolean = () => false,
  ) {}

  evaluate(wrapped: ts.Expression, scope: Scope<T>): Value<T> {
    const node = unwrap(wrapped);
    const local = ts.isIdentifier(node) ? scope.get(declarationOf(this.checker, node)!) : undefined;
    return (
      local ??
      constantAt<T>(this.checker, node) ??
      this.compound(node, scope) ??
      this.typed(this.target.opaque(node, scope), typeOf(this.checker, node), node)
    );
  }

  /** The value of a call, with the callee's body in its place. */
  expand(callee: InlineFunction, args: Value<T>[], node: ts.Node): Value<T> {
    const intrinsic = hasTag(callee, 'intrinsic') ? this.target.intrinsic(callee, args, node) : undefined;
    if (intrinsic) return intrinsic;
    const outer = this.stack.filter((frame) => frame.callee === callee && frame.conditionals < this.conditionals);
    if (outer.some((frame) => !this.unrolls?.(frame.args, args))) {
      return this.typed(this.target.call(callee, args, node), typeOf(this.checker, node), node);
    }
    if (this.stack.length > MAX_DEPTH) throw new CompileError(node, 'the recursion does not end');
    const scope: Scope<T> = new Map();
    callee.parameters.forEach((parameter, i) => {
      const fallback = (): Value<T> =>
        parameter.initializer ? this.evaluate(parameter.initializer, scope) : known(undefined);
      this.bind(parameter, args[i] ?? fallback(), scope);
    });
    this.stack.push({ callee, args, conditionals: this.conditionals });
    try {
      return this.run([...callee.body.statements], scope, callee);
    } finally {
      this.stack.pop();
    }
  }

  /** Whether to expand a recursive call that may or may not be made, given the arguments of an outer call and its own. */
  protected unrolls?(outer: Value<T>[], args: Value<T>[]): boolean;

  /** Whether a name stands for a number that is known at build time. */
  isKnownNumber(name: ts.Identifier): boolean {
    const value = constantAt<T>(this.checker, name);
    return value?.kind === 'known' && typeof value.value === 'number';
  }

  field(object: Value<T>, name: string, node: ts.Node): Value<T> {
    if (object.kind === 'list' && name === 'length') return known(object.items.length);
    const field = object.kind === 'struct' ? object.fields.get(name) : undefined;
    return (
      field ?? { kind: 'term', term: this.target.property(this.target.term(object, node), name, node), isNumber: false }
    );
  }

  /** A run-time value, seen through its static type. */
  private typed(term: T, type: ts.Type, node: ts.Node): Value<T> {
    const whole: Value<T> = { kind: 'term', term, isNumber: isNumberType(type) };
    if (!isValueType(type)) return whole;
    const fields = type.getProperties().map((property): [string, Value<T>] => {
      const part = this.target.property(term, property.name, node);
      return [property.name, this.typed(part, this.checker.getTypeOfSymbol(property), node)];
    });
    return { kind: 'struct', fields: new Map(fields), whole };
  }

  protected compound(node: ts.Expression, scope: Scope<T>): Value<T> | undefined {
    if (ts.isOptionalChain(node)) return undefined;
    if (ts.isCallExpression(node)) return this.call(node, scope);
    if (ts.isBinaryExpression(node)) return this.binary(node, scope);
    if (ts.isPrefixUnaryExpression(node)) return this.unary(node, scope);
    if (ts.isObjectLiteralExpression(node)) return this.struct(node, scope);
    if (ts.isConditionalExpression(node)) {
      const arm = (side: ts.Expression) => () => this.evaluate(side, scope);
      return this.branch(this.evaluate(node.condition, scope), arm(node.whenTrue), arm(node.whenFalse), node.condition);
    }
    if (ts.isTypeOfExpression(node)) {
      const operand = this.evaluate(node.expression, scope);
      if (operand.kind === 'known') return known(typeof operand.value);
      if (operand.kind === 'struct') return known('object');
      if (operand.kind === 'term' && operand.isNumber) return known('number');
      return {
        kind: 'term',
        term: this.target.unary('typeof ', this.target.term(operand, node), node),
        isNumber: false,
      };
    }
    if (
      ts.isPropertyAccessExpression(node) &&
      !ts.isPrivateIdentifier(node.name) &&
      sourceText(node.expression) !== 'super'
    ) {
      const object = this.evaluate(node.expression, scope);
      const field = this.field(object, node.name.text, node);
      if (object.kind === 'struct' || field.kind !== 'term') return field;
      return this.typed(this.target.keep(field.term, node.name.text), typeOf(this.checker, node), node);
    }
    if (ts.isElementAccessExpression(node)) {
      const list = this.evaluate(node.expression, scope);
      const index = this.evaluate(node.argumentExpression, scope);
      if (list.kind === 'list' && index.kind === 'known') return known(list.items[index.value as number]);
      const element = this.target.element(list, this.target.term(index, node), node);
      return this.typed(element, typeOf(this.checker, node), node);
    }
    return undefined;
  }

  protected call(node: ts.CallExpression, scope: Scope<T>): Value<T> | undefined {
    if (node.arguments.some(ts.isSpreadElement)) return undefined;
    const callee = taggedCallee(this.checker, node, 'inline');
    if (callee) {
      if (node.arguments.some(assigns)) throw new CompileError(node, 'an argument of an inline call may not assign');
      if (this.isCalled(callee)) return this.callKernel(callee, node, scope);
      return this.expand(
        callee,
        node.arguments.map((argument) => this.evaluate(argument, scope)),
        node,
      );
    }
    const kernel = kernelCallee(this.checker, node);
    if (kernel) return this.callKernel(kernel, node, scope);
    const name = /^Math\.(\w+)$/.exec(sourceText(node.expression))?.[1];
    if (!name || !MATH[name]) return undefined;
    const args = node.arguments.map((argument) => this.evaluate(argument, scope));
    return (
      fold(MATH[name], args) ??
      numeric(
        this.target.math(
          name,
          args.map((value) => this.target.term(value, node)),
          node,
        ),
      )
    );
  }

  private callKernel(callee: InlineFunction, node: ts.CallExpression, scope: Scope<T>): Value<T> {
    const given = node.arguments.map((argument) => this.keep(this.evaluate(argument, scope), 'argument'));
    const args = callee.parameters.map(
      ({ initializer }, i) => given[i] ?? (initializer && constantAt<T>(this.checker, initializer)) ?? known(undefined),
    );
    return (
      this.target.callKernel?.(callee, args) ??
      this.typed(this.target.call(callee, given, node), typeOf(this.checker, node), node)
    );
  }

  private unary(node: ts.PrefixUnaryExpression, scope: Scope<T>): Value<T> | undefined {
    const operator = ts.tokenToString(node.operator)!;
    if (!UNARY[operator]) return undefined;
    const operand = this.evaluate(node.operand, scope);
    return (
      fold(UNARY[operator], [operand]) ??
      this.result(this.target.unary(operator, this.target.term(operand, node), node), node)
    );
  }

  private binary(node: ts.BinaryExpression, scope: Scope<T>): Value<T> | undefined {
    const operator = ts.tokenToString(node.operatorToken.kind)!;
    const right = (): Value<T> => this.evaluate(node.right, scope);
    if ((operator === '&&' || operator === '||') && typeOf(this.checker, node.left).flags & ts.TypeFlags.BooleanLike) {
      const left = this.evaluate(node.left, scope);
      return operator === '&&'
        ? this.branch(left, right, () => known(false), node.left)
        : this.branch(left, () => known(true), right, node.left);
    }
    if (operator === 'in') return this.hasField(node, scope);
    return BINARY[operator] && this.operate(operator, this.evaluate(node.left, scope), right(), node);
  }

  protected operate(operator: string, left: Value<T>, right: Value<T>, node: ts.Node): Value<T> {
    const folded = fold(BINARY[operator], [left, right]);
    if (folded) return folded;
    const [a, b] = [left, right].map((operand) => this.target.term(operand, node));
    return this.result(this.target.binary(operator, a, b, node), node);
  }

  /** `'name' in object`, which tells value types apart. */
  private hasField(node: ts.BinaryExpression, scope: Scope<T>): Value<T> | undefined {
    if (!ts.isStringLiteral(node.left) || !ts.isIdentifier(node.right)) return undefined;
    const object = this.evaluate(node.right, scope);
    if (object.kind === 'struct') return known(object.fields.has(node.left.text));
    const name = this.target.term(known(node.left.text), node);
    return this.result(this.target.binary('in', name, this.target.term(object, node), node), node);
  }

  private result(term: T, node: ts.Node): Value<T> {
    return { kind: 'term', term, isNumber: isNumberType(typeOf(this.checker, node)) };
  }

  /** Whether the object may be held as separate fields. */
  protected isValue(node: ts.ObjectLiteralExpression): boolean {
    const type = this.checker.getContextualType(node);
    return !!type && (type.isUnion() ? type.types : [type]).some(isValueType);
  }

  private struct(node: ts.ObjectLiteralExpression, scope: Scope<T>): Value<T> | undefined {
    const sources = node.properties.flatMap((property) => {
      if (ts.isShorthandPropertyAssignment(property)) return [{ name: property.name.text, source: property.name }];
      const isPlain = ts.isPropertyAssignment(property) && ts.isIdentifier(property.name);
      return isPlain ? [{ name: property.name.getText(), source: property.initializer }] : [];
    });
    if (!this.isValue(node) || sources.length < node.properties.length) return undefined;
    return { kind: 'struct', fields: new Map(sources.map(({ name, source }) => [name, this.evaluate(source, scope)])) };
  }

  /** The value of one of two arms. An arm may have none, if its lanes leave the vector path. */
  protected branch(decided: Value<T>, whenTrue: () => Value<T>, whenFalse: () => Value<T>, node: ts.Node): Value<T> {
    if (decided.kind === 'known') return decided.value ? whenTrue() : whenFalse();
    const test = this.target.term(decided, node);
    const values: Value<T>[] = [];
    const arms = [whenTrue, whenFalse].map((arm, i) => ({
      block: this.conditionally(() => this.target.block(() => (values[i] = arm()))),
      results: [] as (T | undefined)[],
    }));
    const rebuild = align(values[0], values[1], (...sides) => {
      sides.forEach((side, i) => arms[i].results.push(side && this.target.term(side, node)));
      return arms[0].results.length - 1;
    });
    return rebuild(this.target.merge(test, arms[0], arms[1], node));
  }

  /** Evaluates what may or may not run. */
  protected conditionally<Result>(body: () => Result): Result {
    this.conditionals++;
    try {
      return body();
    } finally {
      this.conditionals--;
    }
  }

  /** The value returned by a list of statements. An `if` must return, so the statements after it are its other side. */
  protected run(statements: ts.Statement[], scope: Scope<T>, owner: ts.Node): Value<T> {
    for (const [i, statement] of statements.entries()) {
      if (ts.isReturnStatement(statement) && statement.expression) return this.evaluate(statement.expression, scope);
      if (ts.isBlock(statement)) return this.run([...statement.statements], scope, statement);
      if (ts.isIfStatement(statement)) {
        const rest = statement.elseStatement ? [statement.elseStatement] : statements.slice(i + 1);
        const arm = (side: ts.Statement[]) => () => this.run(side, scope, statement);
        const decided = this.evaluate(statement.expression, scope);
        return this.branch(decided, arm([statement.thenStatement]), arm(rest), statement.expression);
      }
      if (ts.isVariableStatement(statement) && isConst(statement.declarationList)) {
        for (const declaration of statement.declarationList.declarations) {
          this.bind(declaration, this.evaluate(declaration.initializer!, scope), scope);
        }
      } else if (ts.isExpressionStatement(statement) && !assigns(statement)) {
        this.evaluate(statement.expression, scope);
      } else {
        throw new CompileError(statement, 'an inline function holds only const, if and return');
      }
    }
    throw new CompileError(owner, 'every path of a kernel must end in a return');
  }

  protected bind(
    declaration: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
    value: Value<T>,
    scope: Scope<T>,
  ): void {
    const { name } = declaration;
    if (ts.isArrayBindingPattern(name) || ('dotDotDotToken' in declaration && declaration.dotDotDotToken)) {
      throw new CompileError(declaration, 'a kernel cannot take a list apart');
    }
    const kept = this.keep(value, ts.isIdentifier(name) ? name.text : 'parts');
    if (ts.isIdentifier(name)) scope.set(declaration, kept);
    else
      for (const part of name.elements)
        this.bind(part, this.field(kept, (part.propertyName ?? part.name).getText(), part), scope);
  }

  private keep(value: Value<T>, name: string): Value<T> {
    if (value.kind === 'term') return { ...value, term: this.target.keep(value.term, name) };
    if (value.kind !== 'struct') return value;
    return { ...value, fields: new Map([...value.fields].map(([key, field]) => [key, this.keep(field, key)])) };
  }
}

function isNumberType(type: ts.Type): boolean {
  return type.isUnion() ? type.types.every(isNumberType) : (type.flags & ts.TypeFlags.NumberLike) !== 0;
}
