import type { Complex, PolicyArgument } from '@sf/core';
import { evaluateSymmetric, type Symmetric } from '@sf/core/internal';
import { airyAi as realAi, airyAiPrime as realAiPrime, airyBi as realBi, airyBiPrime as realBiPrime } from '../index';
import { airyKernel } from './airyMethods';

function formOf(name: string, real: Symmetric['real'], isBi: boolean, isDerivative: boolean): Symmetric {
  return {
    name,
    real,
    realFrom: -Infinity,
    upper: (x, y) => airyKernel(x, y, isBi, isDerivative),
    limit: (x, y) => (!isBi && x === Infinity && y < Infinity ? { re: 0, im: 0 } : undefined),
  };
}

const AI = /* @__PURE__ */ formOf('airyAi', realAi, false, false);
const AI_PRIME = /* @__PURE__ */ formOf('airyAiPrime', realAiPrime, false, true);
const BI = /* @__PURE__ */ formOf('airyBi', realBi, true, false);
const BI_PRIME = /* @__PURE__ */ formOf('airyBiPrime', realBiPrime, true, true);

/**
 * The Airy function Ai(z). SciPy: `airy(z)[0]`. Within 8 ulp of the modulus.
 *
 * @example
 * airyAi({ re: 1, im: 1 }); // { re: 0.060458308371838146, im: -0.15188956587718141 }
 */
export function airyAi(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(AI, z, policy);
}

/**
 * The derivative of {@link airyAi}. SciPy: `airy(z)[1]`. Within 8 ulp of the modulus.
 *
 * @example
 * airyAiPrime({ re: 1, im: 1 }); // { re: -0.1306279534996475, im: 0.16306759644932392 }
 */
export function airyAiPrime(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(AI_PRIME, z, policy);
}

/**
 * The Airy function Bi(z). SciPy: `airy(z)[2]`. Within 8 ulp of the modulus.
 *
 * @example
 * airyBi({ re: 1, im: 1 }); // { re: 0.7166580733827684, im: 0.6198892904008447 }
 */
export function airyBi(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(BI, z, policy);
}

/**
 * The derivative of {@link airyBi}. SciPy: `airy(z)[3]`. Within 8 ulp of the modulus.
 *
 * @example
 * airyBiPrime({ re: 1, im: 1 }); // { re: 0.07566284417496599, im: 0.7837009987854553 }
 */
export function airyBiPrime(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(BI_PRIME, z, policy);
}
