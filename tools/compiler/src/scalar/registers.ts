/**
 * The calling convention of a function tagged `@kernel`. An engine allocates a box for each double that crosses a call
 * which it does not inline, and it inlines only short functions. So a kernel is split in two: a short shell with the
 * declared signature, and a body. Numbers pass between them through a typed array, which each side reads at once.
 * Compiled callers fill that array and call the body themselves; the shell serves all others.
 */
import ts from 'typescript';
import { CompileError, type InlineFunction, isValueType } from '../syntax';
import { known, numeric, type Value } from '../values';

export const REGISTERS = 'registers$';
const REGISTER_COUNT = 32;

export const REGISTERS_DECLARATION = `const ${REGISTERS} = /* @__PURE__ */ new Float64Array(${REGISTER_COUNT});`;

export const register = (position: number): string => `${REGISTERS}[${position}]`;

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

/** The statements of the shell, and the head of the body: its name and the parameters that it takes as usual. */
export function shell(checker: ts.TypeChecker, kernel: InlineFunction): { statements: string; bodyHead: string } {
  const plain: string[] = [];
  const stored = kernel.parameters.flatMap((parameter) => {
    if (!ts.isIdentifier(parameter.name)) throw new CompileError(parameter, 'a parameter of a kernel needs a name');
    const name = parameter.name.text;
    const type = checker.getTypeAtLocation(parameter);
    const carried = carriedType(type);
    if (!carried) plain.push(name);
    const parts = carried ? paths(checker, carried).map((path) => name + path) : [];
    return carried === type ? parts : parts.map((part, i) => `typeof ${name} === 'number' ? ${i ? 0 : name} : ${part}`);
  });
  const result = resultType(checker, kernel);
  if (Math.max(stored.length, paths(checker, result).length) > REGISTER_COUNT) {
    throw new CompileError(kernel.name, `a kernel takes and returns at most ${REGISTER_COUNT} numbers`);
  }
  const bodyHead = `${kernel.name.text}$body(${plain.join(', ')})`;
  let position = 0;
  const stores = stored.map((text, i) => `${register(i)} = ${text};`).join('\n');
  return {
    bodyHead,
    statements: `${stores}\n${bodyHead};\nreturn ${assembled(checker, result, () => register(position++))};`,
  };
}
