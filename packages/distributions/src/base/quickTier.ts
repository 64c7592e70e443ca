/** The quick tier: short kernels for usual inputs, which are tried before a law's careful code. */
import type { Loop, VectorCode } from '@sf/core/internal';
import type { Side } from '../tails/logTail';

/**
 * One method, for any double and the constants of a law. It gives NaN where it does not apply, and wherever the policy
 * has a say: for a bad argument, an infinity, or a zero that may be an underflow.
 */
export interface Kernel<Constants> {
  readonly at: (x: number, law: Constants, side: Side) => number;
  /** The same function on the vector path. */
  readonly code?: VectorCode;
  /** Or else a batch loop of its own, which may leave elements to the loop that it is given. */
  readonly loop?: (law: Constants, side: Side, otherwise: Loop) => Loop;
}

export interface Kernels<Constants> {
  readonly density: Kernel<Constants>;
  readonly logDensity: Kernel<Constants>;
  readonly tail: Kernel<Constants>;
  /** The x at which the tail on a side is p, for p on either side of ½. */
  readonly point: Kernel<Constants>;
}

/** Kernels, with the constants of one law. */
export interface Tier {
  readonly kernels: Kernels<never>;
  readonly constants: never;
}

export const tierOf = <Constants>(kernels: Kernels<Constants>, constants: Constants): Tier => ({
  kernels,
  constants: constants as never,
});

/** Protected members of a law, as `Law` describes them, for the code that stands in for its public methods. */
export interface Hooks {
  readonly least: number;
  readonly greatest: number;
  readonly isDiscrete: boolean;
  density(x: number): number;
  logDensity(x: number): number;
  tail(x: number, side: Side): number;
}

/** The hook that gives a law's tier, and those whose results the kernels stand for. */
const MAKER = 'makeQuickTier';
const HOOKS = /* @__PURE__ */ 'density logDensity tail logTail invert logDensityExtended logTailExtended'.split(' ');

/** Whether a subclass of the class that has the kernels overrides one of those. */
function overridesHook(law: object): boolean {
  for (let heir = Object.getPrototypeOf(law); !Object.hasOwn(heir, MAKER); heir = Object.getPrototypeOf(heir))
    for (const name of HOOKS) if (Object.hasOwn(heir, name)) return true;
  return false;
}

/** Holds a law's tier from its first use on. Freezing the law does not reach it, and a proxy or an heir shares it. */
export class LazyTier {
  #tier: Tier | undefined;
  #isMade: boolean;

  constructor(isWanted: boolean) {
    this.#isMade = !isWanted;
  }

  of(law: object): Tier | undefined {
    if (!this.#isMade) {
      this.#isMade = true;
      if (!overridesHook(law)) this.#tier = (law as Record<typeof MAKER, () => Tier | undefined>)[MAKER]();
    }
    return this.#tier;
  }

  /** What a kernel gives, or NaN if the law has none or x is no number. */
  quickly(law: object, kind: keyof Kernels<never>, x: number, side: Side): number {
    const tier = this.of(law);
    return tier && typeof x === 'number' ? tier.kernels[kind].at(x, tier.constants, side) : NaN;
  }
}
