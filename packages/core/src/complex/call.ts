/** Applies a policy to a complex result. Public functions call these on their rare paths. */
import { Call } from '../policy/call';
import type { MathError } from '../policy/errors';
import { type ErrorAction, ieee, type Policy, type PolicyArgument } from '../policy/policy';
import { show, showCall } from '../policy/show';
import type { Complex } from './number';

/** Whether a value has numeric parts, whatever else it has. */
export function isComplex(z: unknown): z is Complex {
  return typeof (z as Complex | undefined)?.re === 'number' && typeof (z as Complex).im === 'number';
}

/** Whether a value has numeric parts, both finite. */
export function isFiniteComplex(z: Complex | undefined): boolean {
  return Number.isFinite(z?.re) && Number.isFinite(z!.im);
}

/** Whether a result needs no word from the policy. A part that rounds to zero is no underflow by itself. @inline */
export function isInRangeComplex(re: number, im: number): boolean {
  return Math.abs(re) < Infinity && Math.abs(im) < Infinity && (re !== 0 || im !== 0);
}

const showArgument = (value: unknown): string =>
  typeof value === 'object' && value !== null && ('re' in value || 'im' in value)
    ? `{ re: ${show((value as Complex).re)}, im: ${show((value as Complex).im)} }`
    : show(value);

const both = (value: number): Complex => ({ re: value, im: value });

/** A call of a complex function, as its errors report it. A handler runs once, and its number replaces each part at fault. */
export class ComplexCall {
  /** @param reals How many of the arguments, from the first, are real. */
  constructor(
    private readonly name: string,
    private readonly args: readonly unknown[],
    private readonly policy: PolicyArgument | undefined,
    private readonly reals = 0,
  ) {}

  /** Whether an argument holds a NaN. Throws a `TypeError`, under every policy, if one is of the wrong type. */
  hasNaN(): boolean {
    const position = this.args.findIndex((value, i) =>
      i < this.reals ? typeof value !== 'number' : !isComplex(value),
    );
    if (position >= 0) {
      const wanted = position < this.reals ? 'a number' : 'an object with numeric re and im';
      const cause = this.args[position] === undefined ? 'is missing' : `is not ${wanted}`;
      throw new TypeError(`${this.text()}: argument ${position + 1} ${cause}`);
    }
    return this.args.some((value) => (isComplex(value) ? [value.re, value.im] : [value]).includes(NaN));
  }

  domainError(reason: string): Complex {
    return both(this.call().domainError(reason));
  }

  evaluationError(reason: string): Complex {
    return both(this.call().evaluationError(reason));
  }

  /** @param limit Its parts are infinite or NaN where they have no finite limit. */
  poleError(reason: string, limit: Complex): Complex {
    return this.replacing(limit, Number.isFinite, (call, part) => call.poleError(reason, part));
  }

  /** Passes on a result whose true value is finite and not zero, as `Call` does. */
  checkRange({ re, im }: Complex): Complex {
    if (isInRangeComplex(re, im)) return { re, im };
    if (re !== re || im !== im) return both(this.call().checkRange(NaN));
    const isSound = (part: number): boolean => Number.isFinite(part) && (re !== 0 || im !== 0);
    return this.replacing({ re, im }, isSound, (call, part) => call.checkRange(part));
  }

  /** The caller's policy, but that the errors of whatever function gets it name this call. */
  restatedPolicy(): Policy {
    const actions = Object.keys(ieee).map((key) => {
      const action = this.actionFor(key);
      if (action !== 'throw' && typeof action !== 'function') return [key, action];
      const handler = (error: MathError): number => {
        if (action === 'throw') throw this.restate(error);
        return action(this.restate(error));
      };
      return [key, handler];
    });
    return { ...Object.fromEntries(actions), promoteDouble: (this.policy as Policy | undefined)?.promoteDouble };
  }

  private actionFor(key: string): ErrorAction {
    const chosen = (this.policy as Record<string, ErrorAction> | undefined)?.[key];
    return chosen ?? (key === 'underflowError' ? 'ignore' : 'throw');
  }

  private restate(error: MathError): MathError {
    const reason = error.message.slice(showCall(error.functionName, error.args).length);
    const [before, message] = [error.message, this.text() + reason];
    const stack = error.stack?.replace(before, () => message);
    return Object.assign(error, { functionName: this.name, args: this.args, message, stack });
  }

  private replacing(
    z: Complex,
    isSound: (part: number) => boolean,
    raise: (call: Call, part: number) => number,
  ): Complex {
    const faulty = isSound(z.re) ? z.im : z.re;
    const given = raise(this.call(), faulty);
    const replaced = (part: number): number => (isSound(part) || Object.is(given, faulty) ? part : given);
    return { re: replaced(z.re), im: replaced(z.im) };
  }

  private call(): Call {
    return new Call(this.name, this.args, this.restatedPolicy());
  }

  private text(): string {
    return `${this.name}(${this.args.map(showArgument).join(', ')})`;
  }
}
