/**
 * Makes the methods of a law work as callbacks. Binding them all in the constructor would cost more than the rest of it,
 * so each becomes a getter on its prototype, which binds the method when it is first read.
 */
import { POINT_METHODS } from './batch';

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
          return (lastBound = (this.#bound ??= [])[slot] ??= bind(method, this));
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
