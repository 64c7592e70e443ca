/** Symbols from the global registry, so that the ESM and CommonJS copies of this module agree on them. */
const KINDS = Symbol.for('sf.errorKinds');
const KIND = Symbol.for('sf.errorKind');

/** A value as it would be typed in a call. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name || 'f';
  if (typeof value === 'object' && value !== null) return 'length' in value ? '[…]' : '{…}';
  return Object.is(value, -0) ? '-0' : String(value);
}

/** A call as it would be typed, such as `gamma(-1)`. */
export function showCall(functionName: string, args: readonly unknown[]): string {
  return `${functionName}(${args.map(show).join(', ')})`;
}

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

/** The base of every error that a policy governs. */
export class MathError extends Error {
  static {
    branded('MathError', this);
  }

  /** The position of the element that failed, when a batch call threw this error. */
  declare index?: number;

  /**
   * @param functionName The public function that was called.
   * @param args Its arguments, without the policy.
   * @param reason The cause and the valid range. The message is the call, followed by this.
   */
  constructor(
    readonly functionName: string,
    readonly args: readonly unknown[],
    reason: string,
  ) {
    super(`${showCall(functionName, args)}: ${reason}`);
  }
}

/** An argument is outside the domain, the result is complex, or an integer was due. */
export class DomainError extends MathError {
  static {
    branded('DomainError', this);
  }
}

/** The argument is a pole or a logarithmic singularity. */
export class PoleError extends DomainError {
  static {
    branded('PoleError', this);
  }
}

/** The result is finite, but too large to represent. */
export class OverflowError extends MathError {
  static {
    branded('OverflowError', this);
  }
}

/** The result is not zero, but rounds to zero. */
export class UnderflowError extends MathError {
  static {
    branded('UnderflowError', this);
  }
}

/** An iteration did not converge, or the work would pass a stated limit. */
export class EvaluationError extends MathError {
  static {
    branded('EvaluationError', this);
  }
}
