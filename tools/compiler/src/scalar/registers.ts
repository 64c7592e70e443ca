/**
 * The calling convention of a function tagged `@kernel`. An engine allocates a box for each double that crosses a call
 * which it does not inline, and it inlines only short functions. So a kernel is split in two: a short shell with the
 * declared signature, and a body. Numbers pass between them through the fields of one object, which each side reads at
 * once. Compiled callers fill those and call the body themselves; the shell serves all others.
 *
 * An engine writes a double into such a field in place. A typed array would do that too, but once any buffer has been
 * detached, V8 asks at every access whether this one has.
 */
import ts from 'typescript';
import { CompileError, type InlineFunction, isValueType } from '../syntax';
import { known, numeric, type Value } from '../values';

export const REGISTERS = 'registers$';
const NAMES = [...'abcdefghijklmnopqrstuvwxyzABCDEF'];
const REGISTER_COUNT = NAMES.length;

/** The module that holds the registers. A package has one copy. */
export const REGISTERS_MODULE = '\0registers';

/** A class of its own: an object literal shares its shape with others, whose fields may hold anything, and then boxes too. */
export const REGISTERS_SOURCE = `export const shared$ = /* @__PURE__ */ new (class { ${NAMES.map((name) => `${name} = 0.5;`).join(' ')} })();
export const head$ = (x) => +(typeof x === 'number' ? x : x.hi), tail$ = (x) => (typeof x === 'number' ? 0 : +x.lo);`;

export const REGISTERS_IMPORT = `import { head$, tail$ } from ${JSON.stringify(REGISTERS_MODULE)};`;

export const register = (position: number): string => `${REGISTERS}.${NAMES[position]}`;

/** Puts an argument in a register. A variable is converted: a field that has once held anything else boxes its doubles. */
export function passed(position: number, text: string): string {
  return `${register(position)} = ${/^[a-z_][\w$.]*$/i.test(text) ? '+' : ''}${text}`;
}

/** The type in which a value travels through registers, if it does. A number or a pair travels as a pair. */
export function carriedType(type: ts.Type): ts.Type | undefined {
  const members = type.isUnion() ? type.types : [type];
  const others = members.filter(({ flags }) => !(flags & ts.TypeFlags.NumberLike));
  if (others.length === 0) return type;
  return others.length === 1 && isValueType(others[0]) ? others[0] : undefined;
}

/** The paths of the numbers inside a value: `['']` for a number, `['.hi', '.lo']` for a pair. */
function paths(checker: ts.TypeChecker, type: ts.Type): string[] {
  if (!isValueType(type)) return [''];
  return type
    .getProperties()
    .flatMap((field) => paths(checker, checker.getTypeOfSymbol(field)).map((path) => `.${field.name}${path}`));
}

/** An expression that builds a value from the next registers. */
function assembled(checker: ts.TypeChecker, type: ts.Type, next: () => string): string {
  if (!isValueType(type)) return next();
  const fields = type
    .getProperties()
    .map((field) => `${field.name}: ${assembled(checker, checker.getTypeOfSymbol(field), next)}`);
  return `{ ${fields.join(', ')} }`;
}

/** The numbers that stand for an argument in registers; undefined if its shape is not known at build time. */
export function spread(checker: ts.TypeChecker, type: ts.Type, value: Value<string>): Value<string>[] | undefined {
  const isNumber = value.kind === 'known' ? typeof value.value === 'number' : value.kind === 'term' && value.isNumber;
  if (!isValueType(type)) return isNumber || value.kind === 'term' ? [value] : undefined;
  if (isNumber) return [value, known(0)];
  if (value.kind !== 'struct') return undefined;
  const parts = type.getProperties().map((field) => {
    const part = value.fields.get(field.name);
    return part && spread(checker, checker.getTypeOfSymbol(field), part);
  });
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** A value of this type, from one number after another. */
export function gather(
  checker: ts.TypeChecker,
  type: ts.Type,
  next: (name: string) => string,
  name = 'result',
): Value<string> {
  if (!isValueType(type)) return numeric(next(name));
  const fields = type
    .getProperties()
    .map((field) => [field.name, gather(checker, checker.getTypeOfSymbol(field), next, field.name)] as const);
  return { kind: 'struct', fields: new Map(fields) };
}

export function resultType(checker: ts.TypeChecker, kernel: InlineFunction): ts.Type {
  const type = checker.getSignatureFromDeclaration(kernel)!.getReturnType();
  if (carriedType(type) !== type) throw new CompileError(kernel.name, 'a kernel returns a number or a value type');
  return type;
}

/**
 * The statements of the shell, and the head of the body: its name and the parameters that it takes as usual.
 * @param isRead Whether the body reads a register.
 */
export function shell(
  checker: ts.TypeChecker,
  kernel: InlineFunction,
  isRead: (position: number) => boolean,
): { statements: string; bodyHead: string } {
  const plain: string[] = [];
  let count = 0;
  const stores = kernel.parameters.flatMap((parameter) => {
    if (!ts.isIdentifier(parameter.name)) throw new CompileError(parameter, 'a parameter of a kernel needs a name');
    const name = parameter.name.text;
    const type = checker.getTypeAtLocation(parameter);
    const carried = carriedType(type);
    if (!carried) plain.push(name);
    const parts = carried ? paths(checker, carried) : [];
    const first = count;
    count += parts.length;
    const texts = carried === type ? parts.map((path) => name + path) : [`head$(${name})`, `tail$(${name})`];
    return parts.flatMap((_, i) => (isRead(first + i) ? `${passed(first + i, texts[i])};` : []));
  });
  const result = resultType(checker, kernel);
  if (Math.max(count, paths(checker, result).length) > REGISTER_COUNT) {
    throw new CompileError(kernel.name, `a kernel takes and returns at most ${REGISTER_COUNT} numbers`);
  }
  const bodyHead = `${kernel.name.text}$body(${plain.join(', ')})`;
  let position = 0;
  return {
    bodyHead,
    statements: `${stores.join('\n')}\n${bodyHead};\nreturn ${assembled(checker, result, () => register(position++))};`,
  };
}
