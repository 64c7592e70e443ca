/**
 * Makes the methods of a law work as callbacks. Binding them all in the constructor would cost more than the rest of it,
 * so each becomes a getter on its prototype, which binds the method when it is first read.
 */
import { KERNEL_OF, type KernelChoice, POINT_METHODS } from './batch';
import type { LazyTier } from './quickTier';

type Method = (...args: unknown[]) => unknown;

const SUMMARIES =
  'mean variance standardDeviation skewness kurtosis kurtosisExcess mode median entropy support random sample interval';

/** The prototypes whose methods are getters already, each with the number of slots that it and its ancestors use. */
const prepared = /* @__PURE__ */ new WeakMap<object, number>();
/** Spares a look-up while laws of one class are made in a loop. */
let lastClass: unknown;

/** The method, tied to this law. Another law of its class may still borrow it, as it could a plain method. */
function bind(method: Method, law: object): Method {
  return function (this: object | undefined, ...args) {
    return method.apply(this !== law && this?.constructor === law.constructor ? this : law, args);
  };
}

/**
 * The same, with the law's kernel in front. To an engine that inlines this in a loop, the kernel and its constants are
 * known, so no field is looked up and no number is boxed.
 */
function bindKernel(method: Method, law: object, choice: KernelChoice | undefined): Method {
  const bound = bind(method, law);
  const tier = choice && (law as { lazyTier: LazyTier }).lazyTier.of(law);
  if (!tier) return bound;
  const { at } = tier.kernels[choice[0]];
  const { constants } = tier;
  const side = choice[1];
  return function (this: object | undefined, x) {
    const y = typeof x === 'number' && (this ?? law) === law ? at(x, constants, side) : NaN;
    return y === y ? y : bound.call(this, x);
  };
}

export abstract class BoundMethods {
  /** By the slot of each method. Freezing a law does not reach it, and nothing lists it. */
  #bound: Method[] | undefined;

  constructor() {
    if (new.target === lastClass) return;
    BoundMethods.#prepare(new.target.prototype);
    lastClass = new.target;
  }

  /** Gives the number of slots used. An override has a slot of its own, since `super` reads the one that it hides. */
  static #prepare(prototype: object): number {
    if (prototype === BoundMethods.prototype) return 0;
    let slots = prepared.get(prototype);
    if (slots !== undefined) return slots;
    slots = BoundMethods.#prepare(Object.getPrototypeOf(prototype));
    // Kernels stand for the methods that have the first slots, and not for overrides.
    const kernels = slots === 0 ? KERNEL_OF : {};
    for (const name of [...POINT_METHODS, ...SUMMARIES.split(' ')]) {
      const { value: method, configurable } = Object.getOwnPropertyDescriptor(prototype, name) ?? {};
      if (typeof method !== 'function' || !configurable) continue;
      const slot = slots++;
      // Laws of all classes share this code, so reading a field is slow here. A loop over one law does without it.
      let lastLaw: object | undefined;
      let lastBound = method as Method;
      Object.defineProperty(prototype, name, {
        get(this: object): Method {
          if (this === lastLaw) return lastBound;
          // What is not a law itself is a prototype, or else a proxy or an heir of a law.
          if (!(#bound in this)) return Object.hasOwn(this, 'constructor') ? method : bind(method, this);
          // eslint-disable-next-line @typescript-eslint/no-this-alias
          lastLaw = this;
          return (lastBound = (this.#bound ??= [])[slot] ??= bindKernel(method, this, kernels[name]));
        },
        set(this: object, value: unknown): void {
          Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
        },
      });
    }
    prepared.set(prototype, slots);
    return slots;
  }
}
