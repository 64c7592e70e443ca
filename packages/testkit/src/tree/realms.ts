/** Jest runs tests in a realm of their own, with other built-in classes than those of Node's modules. */

type Class = abstract new (...args: never[]) => unknown;

/** `Date`, `Map`, `Error` and so on, for an object of any realm. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

const isBuiltIn = (type: unknown): type is Class =>
  typeof type === 'function' && /\[native code\]\s*\}\s*$/.test(Function.prototype.toString.call(type));

/** Whether two prototypes are the same, or those of the same built-in class in two realms. */
export function isSamePrototype(a: object | null, b: object | null): boolean {
  if (a === b) return true;
  const [x, y] = [a, b].map(
    (prototype) => prototype && Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value,
  );
  return isBuiltIn(x) && isBuiltIn(y) && x.name === y.name;
}

/** `instanceof`, across realms. */
export function isInstance<T>(value: unknown, type: abstract new (...args: never[]) => T): value is T {
  if (value instanceof type) return true;
  if (typeof value !== 'object') return false;
  for (let above = value; above; above = Object.getPrototypeOf(above)) {
    if (above !== value && isSamePrototype(above, type.prototype)) return true;
  }
  return false;
}

export const isPlain = (value: object): boolean =>
  Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null;
