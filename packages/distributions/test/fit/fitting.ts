import { seededRandom } from '@sf/core';
import { built } from '@sf/tools-testing';
import { make, sf } from '../laws';

export const { findParameter, fit, fromQuantiles, goodnessOfFit } = built('distributions', 'fit');

export const classOf = (name) => sf[`${name}Distribution`];
export const drawn = (name, args, count, seed = 1) => make(name, ...args).sample(count, seededRandom(seed));
export const sum = (terms) => terms.reduce((a, b) => a + b, 0);

/** A law of a user's own, from its log density and its survival function. The constructor refuses what `isValid` does. */
export function ownLaw(names, isValid, support, logDensity, survival = () => NaN) {
  return class extends sf.Distribution {
    #args;

    constructor(...args) {
      const parameters = Object.fromEntries(names.map((name, i) => [name, args[i]]));
      super({ name: 'Own', parameters, problem: isValid(...args) ? undefined : 'invalid', support: support(...args) });
      this.#args = args;
    }
    density(x) {
      return Math.exp(this.logDensity(x));
    }
    logDensity(x) {
      return logDensity(x, ...this.#args);
    }
    tail(x, side) {
      return side > 0 ? survival(x, ...this.#args) : 1 - survival(x, ...this.#args);
    }
  };
}
