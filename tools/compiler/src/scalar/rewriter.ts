/**
 * Rewrites one source file so that its kernels run without calls or allocation: each call of an `@inline` function is
 * expanded in place, and each local variable of a `@value` type becomes one variable a field. All else is copied.
 */
import ts from 'typescript';
import { Evaluator } from '../evaluator';
import {
  CompileError,
  declarationOf,
  hasTag,
  implementationOf,
  type InlineFunction,
  isAssignment,
  isConst,
  isTopLevel,
  isValueType,
  kernelCallee,
  taggedCallee,
  typeOf,
  unwrap,
} from '../syntax';
import { numeric, type Scope, type Value } from '../values';
import { lowerKernel } from '../vector/program';
import { TEMPLATES_IMPORT } from '../vector/templates';
import { type ExpansionRules } from './expansion';
import { Imports, kernelExports, privateExports } from './imports';
import { type Mapped, marked, withSourceMap } from './lines';
import { packedNumbers, tableAt, UNPACK_IMPORT } from './packing';
import { carriedType, register, REGISTERS, REGISTERS_IMPORT, resultType, shell } from './registers';
import { shareTemporaries } from './steps';
import { type Expansion, ScalarTarget } from './target';
import { Unpacking } from './unpacking';

const sequence = (parts: string[]): string => `(${parts.join(',\n')})`;

/** To an optimiser these names are lookups that may give anything, and a number merged with one has to be boxed. */
const AS_LITERAL = new Map([
  ['NaN', '(0 / 0)'],
  ['Infinity', '(1 / 0)'],
]);

function withPrologue(body: ts.Node, prologue: string, text: string): string {
  if (!prologue) return text;
  return ts.isBlock(body) ? `{ ${prologue}${text.slice(1)}` : `{ ${prologue} return (${text}); }`;
}

export class Rewriter {
  private readonly checker: ts.TypeChecker;
  private readonly imports: Imports;
  private readonly unpacking: Unpacking;
  private readonly target: ScalarTarget;
  private readonly evaluator: Evaluator<string>;
  /** The node of this file that is being rewritten. */
  private place: ts.Node;
  private isInsideBody = false;

  constructor(
    program: ts.Program,
    private readonly file: ts.SourceFile,
    private readonly expansion: ExpansionRules,
  ) {
    this.checker = program.getTypeChecker();
    this.imports = new Imports(program, file, expansion.isInCompactBuild);
    this.unpacking = new Unpacking(this.checker, file);
    this.place = file;
    this.target = new ScalarTarget(this.checker, {
      bodyOf: (kernel) => this.imports.bodyOf(kernel),
      nameOf: (declaration) => this.unpacking.note(this.imports.nameOf(declaration, this.place), declaration),
      copy: (node, scope) => this.lowered(node, scope) ?? this.copy(node, scope),
    });
    this.evaluator = new Evaluator(this.checker, this.target, (callee) => expansion.isCalled(callee, this.place));
  }

  print(): Mapped {
    const { text } = this.file;
    const body = text.slice(0, this.file.getStart()) + this.copy(this.file, new Map());
    const shebang = /^#!.*\n/.exec(body)?.[0] ?? '';
    const registers = /\b(head|tail)\$\(/.test(body) ? REGISTERS_IMPORT : '';
    const unpack = /(?:table|unpack)\$\(/.test(body) ? UNPACK_IMPORT + this.unpacking.declarations() : '';
    const templates = body.includes('templates$') ? TEMPLATES_IMPORT : '';
    const head = `${shebang}${this.imports.print(body.includes(REGISTERS))}\n${registers}\n${unpack}${templates}\n`;
    const tail = privateExports(this.file) + kernelExports(this.file, this.expansion.isKernel);
    return withSourceMap(head + body.slice(shebang.length) + tail, this.file);
  }

  private rewrite(node: ts.Node, scope: Scope<string>): string {
    const table = tableAt(node);
    const replacement = table ? packedNumbers(table) : this.lowered(node, scope);
    if (replacement) return replacement;
    if (ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node)) return node.getText();
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.getText();
    if (this.expansion.isLeftAsWritten(node)) return this.unexpanded(node);
    if (ts.isCallExpression(node) && this.isExpanded(node)) return this.expression(node, scope);
    if (ts.isCallExpression(node) && this.givesNumber(node)) return `(+${this.copy(node, scope)})`;
    if (this.expansion.isKernel(node)) return this.kernel(node, scope);
    if (ts.isReturnStatement(node) && this.expansion.isKernel(ts.findAncestor(node, ts.isFunctionLike)))
      return this.kernelReturn(node, scope);
    if (ts.isTypeOfExpression(node) && this.structAt(node.expression, scope)) return '"object"';
    if (ts.isIdentifier(node)) return this.identifier(node, scope);
    if (
      ts.isPropertyAccessExpression(node) &&
      (this.structAt(node.expression, scope) || this.isKernelResult(node.expression))
    )
      return this.expression(node, scope);
    if (ts.isVariableDeclaration(node)) return this.declaration(node, scope) ?? this.copy(node, scope);
    if (isAssignment(node) && this.structAt(node.left, scope)) return this.assignment(node, scope);
    return this.copy(node, scope);
  }

  /** For a call of the `@lowering` function, the vector program of the function that it names. */
  private lowered(node: ts.Node, scope: Scope<string>): string | undefined {
    if (!ts.isCallExpression(node) || !taggedCallee(this.checker, node, 'lowering')) return undefined;
    const named = this.evaluator.evaluate(node.arguments[0], scope);
    const kernel = named.kind === 'global' && implementationOf(this.checker, named.declaration.name);
    // An inline function that is given the kernel is lowered wherever it is expanded, and not where it stands.
    if (named.kind === 'term' && ts.findAncestor(node, (outer) => hasTag(outer, 'inline'))) return 'undefined';
    if (node.getSourceFile() === this.file) this.place = node;
    if (!kernel) throw new CompileError(node, 'a vector kernel must be the name of a declared function');
    return `(${lowerKernel(this.checker, kernel, (table) => this.imports.nameOf(table, this.place))})`;
  }

  private isExpanded(call: ts.CallExpression): boolean {
    const callee = taggedCallee(this.checker, call, 'inline') ?? kernelCallee(this.checker, call);
    return !!callee && (call.getSourceFile() !== this.file || this.expansion.isExpanded(callee, call));
  }

  /** The node's text with each of its children rewritten. */
  private copy(node: ts.Node, scope: Scope<string>): string {
    let result = '';
    let position = node.getStart();
    ts.forEachChild(node, (child) => {
      if (child.getStart() < position) return;
      const isBody = ts.isFunctionLike(node) && 'body' in node && node.body === child;
      result +=
        this.text(node, position, child.getStart()) + (isBody ? this.body(child, scope) : this.rewrite(child, scope));
      position = child.end;
    });
    return result + this.text(node, position, node.end);
  }

  /** A part of a node's text. */
  private text(node: ts.Node, start: number, end: number): string {
    const file = node.getSourceFile();
    return file === this.file ? marked(file, start, end) : file.text.slice(start, end);
  }

  /** A function's body, which declares the temporaries of the kernels expanded in it. */
  private body(node: ts.Node, scope: Scope<string>): string {
    const [declared, text] = this.withTemporaries(() => this.rewrite(node, scope));
    return withPrologue(node, declared + (this.isInsideBody ? '' : this.unpacking.guard(text)), text);
  }

  private unexpanded(node: ts.Node): string {
    const { body } = node as ts.FunctionLikeDeclaration;
    if (!body) throw new CompileError(node, 'only a declared function or a method can be compact');
    const text = this.text(node, body.getStart(), node.end);
    return this.text(node, node.getStart(), body.getStart()) + withPrologue(body, this.unpacking.guard(text), text);
  }

  /** Whether this is a call of one of the project's functions, whose number may be merged with an unboxed one. */
  private givesNumber(call: ts.CallExpression): boolean {
    if (!ts.isReturnStatement(call.parent) && !ts.isConditionalExpression(call.parent)) return false;
    const callee = this.checker.getResolvedSignature(call)?.declaration;
    const isOwn = callee && (ts.isFunctionDeclaration(callee) || ts.isMethodDeclaration(callee)) && callee.body;
    return !!isOwn && !ts.isOptionalChain(call) && callee.type?.kind === ts.SyntaxKind.NumberKeyword;
  }

  /** The shell of a kernel, then its body, which starts by reading its parameters from the registers. */
  private kernel(node: InlineFunction, scope: Scope<string>): string {
    const variables = node.parameters.flatMap((parameter) => {
      const type = carriedType(typeOf(this.checker, parameter));
      if (!type) return [];
      const variable = this.variablesFor(parameter.name.getText(), type);
      if (variable.kind === 'struct') scope.set(parameter, variable);
      return this.leaves(variable, variable, parameter);
    });
    const body = this.body(node.body, scope);
    const words = new Set(body.match(/[\w$]+/g));
    const { statements, bodyHead } = shell(this.checker, node, (i) => words.has(variables[i]));
    const loads = variables.flatMap((name, i) => (words.has(name) ? `let ${name} = ${register(i)};` : [])).join('\n');
    const signature = this.file.text.slice(node.getStart(), node.body.getStart());
    return `${signature}{ ${statements} }\nfunction ${bodyHead} { ${loads}${body.slice(1)}`;
  }

  private kernelReturn(node: ts.ReturnStatement, scope: Scope<string>): string {
    const kernel = ts.findAncestor(node, this.expansion.isKernel)!;
    const shape = this.variablesFor('result', resultType(this.checker, kernel));
    const { steps, results } = this.expand(node.expression!, scope, (value) => this.leaves(shape, value, node));
    return `{ ${sequence([...steps, ...results.map((text, i) => `${register(i)} = ${text}`)])}; return; }`;
  }

  private withTemporaries(print: () => string): [declaration: string, text: string] {
    const outer = [this.target.temporaries, this.isInsideBody] as const;
    const temporaries = (this.target.temporaries = new Set());
    this.isInsideBody = true;
    const { text, names } = shareTemporaries(print(), temporaries);
    [this.target.temporaries, this.isInsideBody] = outer;
    // `let` would add code that clears each one, and the length of its code decides whether a function is inlined.
    return [names.length > 0 ? `var ${names.join(', ')};` : '', text];
  }

  private identifier(node: ts.Identifier, scope: Scope<string>): string {
    const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
    if ('name' in node.parent && node.parent.name === node && !isShorthand) return node.text;
    const declaration = declarationOf(this.checker, node);
    const isForeign = node.getSourceFile() !== this.file && isTopLevel(declaration);
    const isNumber =
      isTopLevel(declaration) && this.evaluator.isKnownNumber(node) && ts.findAncestor(node, ts.isFunctionLike);
    const key = isShorthand ? `${node.text}: ` : '';
    if (isForeign || isNumber || scope.has(declaration!)) return key + this.expression(node, scope);
    return (
      key + (AS_LITERAL.get(node.text) ?? (this.isInsideBody ? node.text : this.unpacking.atLoad(node, node.text)))
    );
  }

  private expression(node: ts.Expression, scope: Scope<string>): string {
    const print = (): string => {
      const { steps, results } = this.expand(node, scope, (value) => [this.target.term(value)]);
      return steps.length > 0 ? sequence([...steps, ...results]) : results[0];
    };
    if (this.isInsideBody) return print();
    const [declared, text] = this.withTemporaries(print);
    return this.unpacking.atLoad(node, declared ? `(() => { ${declared} return ${text}; })()` : text);
  }

  private expand(node: ts.Expression, scope: Scope<string>, select: (value: Value<string>) => string[]): Expansion {
    if (node.getSourceFile() === this.file) this.place = node;
    return this.target.collect(() => select(this.evaluator.evaluate(node, scope)));
  }

  /** Whether the expression is a struct from an inline call, which need never be made into an object. */
  private isKernelResult(wrapped: ts.Expression): boolean {
    const node = unwrap(wrapped);
    if (ts.isPropertyAccessExpression(node) && !this.isKernelResult(node.expression)) return false;
    const isSource = ts.isCallExpression(node) ? this.isExpanded(node) : ts.isPropertyAccessExpression(node);
    return !!isSource && isValueType(typeOf(this.checker, node));
  }

  /** The struct that a name or a chain of fields stands for, if it is held in separate variables. */
  private structAt(wrapped: ts.Expression, scope: Scope<string>): Value<string> | undefined {
    const node = unwrap(wrapped);
    const outer = ts.isPropertyAccessExpression(node) ? this.structAt(node.expression, scope) : undefined;
    let value = ts.isIdentifier(node) ? scope.get(declarationOf(this.checker, node)!) : undefined;
    if (outer?.kind === 'struct') value = outer.fields.get((node as ts.PropertyAccessExpression).name.text);
    return value?.kind === 'struct' ? value : undefined;
  }

  /** `const sum = …` as `const sum$hi = …, sum$lo = …`, and likewise a destructuring. */
  private declaration(node: ts.VariableDeclaration, scope: Scope<string>): string | undefined {
    if (!this.isInsideBody || !node.initializer) return undefined;
    const source = unwrap(node.initializer);
    if (!isValueType(typeOf(this.checker, ts.isIdentifier(node.name) ? node.name : source))) return undefined;
    // An object that a call has made already is cheaper to pass on whole.
    if (isConst(node) && ts.isCallExpression(source) && !this.isExpanded(source)) return undefined;

    if (ts.isArrayBindingPattern(node.name)) return undefined;
    const bindings = ts.isIdentifier(node.name) ? [node] : [...node.name.elements];
    if (bindings.some(({ name }) => !ts.isIdentifier(name))) return undefined;
    const variables = bindings.map(({ name }) => this.variablesFor(name.getText(), typeOf(this.checker, name)));
    const { steps, results } = this.expand(source, scope, (value) =>
      bindings.flatMap((binding, i) => {
        const part = ts.isBindingElement(binding)
          ? this.evaluator.field(value, (binding.propertyName ?? binding.name).getText(), node)
          : value;
        return this.leaves(variables[i], part, node);
      }),
    );
    bindings.forEach((binding, i) => variables[i].kind === 'struct' && scope.set(binding, variables[i]));
    const names = variables.flatMap((variable) => this.leaves(variable, variable, node));
    return names.map((name, i) => `${name} = ${i === 0 ? sequence([...steps, results[0]]) : results[i]}`).join(', ');
  }

  private assignment(node: ts.BinaryExpression, scope: Scope<string>): string {
    const isStatement = ts.isExpressionStatement(node.parent) || ts.isForStatement(node.parent);
    if (!isStatement || node.operatorToken.getText() !== '=') {
      throw new CompileError(node, 'an assignment to a variable of a value type must be a statement of its own');
    }
    const variable = this.structAt(node.left, scope)!;
    // All fields are computed before any is assigned, since they may read the old ones.
    const { steps, results } = this.expand(node.right, scope, (value) =>
      this.leaves(variable, value, node).map((term) => this.target.keep(`(${term})`, 'next')),
    );
    return sequence([...steps, ...this.leaves(variable, variable, node).map((name, i) => `${name} = ${results[i]}`)]);
  }

  private variablesFor(name: string, type: ts.Type): Value<string> {
    if (!isValueType(type)) return numeric(name);
    const fields = type.getProperties().map((property) => {
      return [
        property.name,
        this.variablesFor(`${name}$${property.name}`, this.checker.getTypeOfSymbol(property)),
      ] as const;
    });
    return { kind: 'struct', fields: new Map(fields) };
  }

  /** The terms of `value`, in the order of the fields of `shape`. */
  private leaves(shape: Value<string>, value: Value<string>, node: ts.Node): string[] {
    if (shape.kind !== 'struct') return [this.target.term(value)];
    const whole = value.kind === 'term' ? { ...value, term: this.target.keep(value.term, 'whole') } : value;
    return [...shape.fields].flatMap(([name, field]) =>
      this.leaves(field, this.evaluator.field(whole, name, node), node),
    );
  }
}
