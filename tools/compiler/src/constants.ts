/** Arithmetic at build time. Every operation here is specified exactly, so folding it changes no bit. */
import ts from 'typescript';
import { declarationOf, isTopLevel, remembered, type TopLevel, unwrap } from './syntax';
import { known, type Literal, type Value } from './values';

type Operation = (...operands: number[]) => Literal;

export const UNARY: Record<string, Operation | undefined> = {
  '-': (a) => -a,
  '!': (a) => !a,
  '~': (a) => ~a,
};

export const BINARY: Record<string, Operation | undefined> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '&': (a, b) => a & b,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
  '===': (a, b) => a === b,
  '!==': (a, b) => a !== b,
};

export const MATH: Record<string, Operation | undefined> = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  floor: Math.floor,
  ceil: Math.ceil,
  trunc: Math.trunc,
  fround: Math.fround,
  min: Math.min,
  max: Math.max,
};

const BUILT_IN = new Map<string, Literal>([
  ['undefined', undefined],
  ['NaN', NaN],
  ['Infinity', Infinity],
  ['Math.PI', Math.PI],
  ['Math.SQRT1_2', Math.SQRT1_2],
  ['Number.EPSILON', Number.EPSILON],
  ['Number.MAX_VALUE', Number.MAX_VALUE],
  ['Number.MIN_VALUE', Number.MIN_VALUE],
  ['Number.MAX_SAFE_INTEGER', Number.MAX_SAFE_INTEGER],
]);

/** The operation's result, if all of its operands are known. */
export function fold<T>(operation: Operation | undefined, operands: (Value<T> | undefined)[]): Value<T> | undefined {
  if (!operation || !operands.every((operand) => operand?.kind === 'known')) return undefined;
  return known(operation(...operands.map(({ value }) => value as number)));
}

/** The values of literals and of top-level names. */
class Constants<T> {
  private readonly cache = new Map<TopLevel, Value<T>>();

  constructor(private readonly checker: ts.TypeChecker) {}

  readonly leaf = remembered((node: ts.Expression) => this.read(node));

  private read(node: ts.Expression): Value<T> | undefined {
    if (ts.isNumericLiteral(node)) return known(Number(node.text));
    if (ts.isStringLiteral(node)) return known(node.text);
    if (node.kind === ts.SyntaxKind.TrueKeyword || node.kind === ts.SyntaxKind.FalseKeyword)
      return known(node.kind === ts.SyntaxKind.TrueKeyword);
    if (!ts.isIdentifier(node) && !ts.isPropertyAccessExpression(node)) return undefined;
    if (BUILT_IN.has(node.getText())) return known(BUILT_IN.get(node.getText()));
    const declaration = declarationOf(this.checker, node);
    return isTopLevel(declaration) ? this.declared(declaration) : undefined;
  }

  private declared(declaration: TopLevel): Value<T> {
    let value = this.cache.get(declaration);
    if (!value) {
      const global: Value<T> = { kind: 'global', declaration };
      const initializer = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
      // By convention only a name in capitals is never mutated.
      const isFixed = initializer && /^[A-Z][A-Z\d_]*$/.test(declaration.name.text);
      value = (isFixed && this.expression(initializer)) || global;
      if (value.kind === 'list') value = { declaration, ...value };
      if (value.kind === 'struct') value = { whole: global, ...value };
      this.cache.set(declaration, value);
    }
    return value;
  }

  private expression(wrapped: ts.Expression): Value<T> | undefined {
    const node = unwrap(wrapped);
    if (ts.isPrefixUnaryExpression(node)) {
      return fold(UNARY[ts.tokenToString(node.operator)!], [this.expression(node.operand)]);
    }
    if (ts.isBinaryExpression(node)) {
      return fold(BINARY[node.operatorToken.getText()], [this.expression(node.left), this.expression(node.right)]);
    }
    if (ts.isElementAccessExpression(node)) {
      const list = this.expression(node.expression);
      return list?.kind === 'list' ? fold((i) => list.items[i], [this.expression(node.argumentExpression)]) : undefined;
    }
    if (ts.isArrayLiteralExpression(node)) return this.list(node.elements);
    if (ts.isCallExpression(node) && node.expression.getText() === 'Float64Array.of') return this.list(node.arguments);
    return ts.isObjectLiteralExpression(node) ? this.struct(node) : this.read(node);
  }

  private list(elements: readonly ts.Expression[]): Value<T> | undefined {
    const items = elements.flatMap((element) => {
      const item = this.expression(element);
      return item?.kind === 'known' && typeof item.value === 'number' ? [item.value] : [];
    });
    return items.length > 0 && items.length === elements.length ? { kind: 'list', items } : undefined;
  }

  private struct(node: ts.ObjectLiteralExpression): Value<T> | undefined {
    const fields = new Map<string, Value<T>>();
    for (const property of node.properties) {
      const isPlain = ts.isPropertyAssignment(property) && ts.isIdentifier(property.name);
      const value = isPlain && this.expression(property.initializer);
      if (!value) return undefined;
      fields.set(property.name.getText(), value);
    }
    return { kind: 'struct', fields };
  }
}

const constantsFor = remembered((checker: ts.TypeChecker) => new Constants<never>(checker));

/** The value of a literal or a name, if it does not depend on any local variable. It holds no term of a back end. */
export const constantAt = <T>(checker: ts.TypeChecker, node: ts.Expression): Value<T> | undefined =>
  constantsFor(checker).leaf(node);
