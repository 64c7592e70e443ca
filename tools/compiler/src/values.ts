/** What the evaluator knows about an expression, and what it needs from a back end. `T` is the back end's term. */
import type ts from 'typescript';
import type { InlineFunction, TopLevel } from './syntax';

export type Literal = number | boolean | string | undefined;

export type Value<T> =
  /** Known at build time. */
  | { kind: 'known'; value: Literal }
  /** A constant list of numbers: a plain array or a `Float64Array`. */
  | { kind: 'list'; items: number[]; declaration?: TopLevel }
  /** Any other function or constant at the top level of a module. */
  | { kind: 'global'; declaration: TopLevel }
  /** An object whose fields are held apart. `whole` is the object itself, where one exists. */
  | { kind: 'struct'; fields: Map<string, Value<T>>; whole?: Value<T> }
  /** Computed at run time. */
  | { kind: 'term'; term: T; isNumber: boolean };

/** The parameters and constants of the function being expanded. */
export type Scope<T> = Map<ts.Node, Value<T>>;

/** One side of a conditional: the work that only it needs, and its results. */
export interface Arm<T, Block> {
  block: Block;
  /** One that is missing is not read after this arm. */
  results: (T | undefined)[];
}

/** The work of both sides of a conditional is collected in blocks, of a type that is the back end's own. */
export interface Target<T, Block = unknown> {
  term(value: Value<T>, node: ts.Node): T;
  unary(operator: string, operand: T, node: ts.Node): T;
  binary(operator: string, left: T, right: T, node: ts.Node): T;
  math(name: string, args: T[], node: ts.Node): T;
  element(list: Value<T>, index: T, node: ts.Node): T;
  property(object: T, name: string, node: ts.Node): T;
  /** Computes a term here, once, however often it is used later. */
  keep(term: T, name: string): T;
  /** Collects the work done by `body`, which is one side of a conditional. */
  block(body: () => void): Block;
  merge(test: T, whenTrue: Arm<T, Block>, whenFalse: Arm<T, Block>, node: ts.Node): T[];
  /** The back end's own code for a function tagged `@intrinsic`, if it has any. */
  intrinsic(callee: InlineFunction, args: Value<T>[], node: ts.Node): Value<T> | undefined;
  /** A call that cannot be expanded, because the depth of its recursion is not known. */
  call(callee: InlineFunction, args: Value<T>[], node: ts.Node): T;
  /** A call of a function tagged `@kernel`, if the back end has a way of its own to make it. */
  callKernel?(callee: InlineFunction, args: Value<T>[]): Value<T> | undefined;
  /** An expression outside the kernel subset. */
  opaque(node: ts.Expression, scope: Scope<T>): T;
}

export const known = <T>(value: Literal): Value<T> => ({ kind: 'known', value });
export const numeric = <T>(term: T): Value<T> => ({ kind: 'term', term, isNumber: true });
