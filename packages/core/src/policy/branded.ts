/** Symbols from the global registry, so that the ESM and CommonJS copies of this module agree on them. */
const KINDS = Symbol.for('sf.errorKinds');
const KIND = Symbol.for('sf.errorKind');

/** Makes `instanceof` go by a class's name and not its identity. Subclasses made by users keep the usual test. */
export function branded<T extends abstract new (...args: never[]) => Error>(name: string, errorClass: T): T {
  const inherited = (errorClass.prototype[KINDS] ?? []) as string[];
  Object.defineProperties(errorClass.prototype, {
    name: { value: name, writable: true, configurable: true },
    [KINDS]: { value: [...inherited, name] },
  });
  return Object.defineProperties(errorClass, {
    [KIND]: { value: errorClass },
    [Symbol.hasInstance]: {
      value(this: T & { [KIND]: T }, value: { [KINDS]?: string[] } | null | undefined): boolean {
        if (this[KIND] !== this) return Function.prototype[Symbol.hasInstance].call(this, value);
        return value?.[KINDS]?.includes(name) === true;
      },
    },
  });
}
