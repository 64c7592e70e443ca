import { type Complex, EULER_GAMMA, type PolicyArgument } from '@sf/core';
import {
  atan2Extended,
  type ComplexPair,
  complexPair,
  conjComplex,
  divComplex,
  evaluateSymmetric,
  heads,
  ldexp,
  log,
  PI_DD,
  type PlainComplex,
  sizePlain,
  subComplex,
  type Symmetric,
  timesReal,
} from '@sf/core/internal';
import { digamma as realDigamma } from '../index';
import { isPole, SIMPLE_POLE_TO } from '../logGamma/gamma';
import { dampedSinCosPi, liftOf, mirrored, roundShifted, simplePole } from './reflection';
import { digammaByStirling, SERIES_FROM } from './stirling';

/** A result below this share of its terms is next to a zero, and needs more bits. */
const CANCELS_BELOW = 1 / 12;

/** ψ(z), on the left as ψ(1 - z) - π cot πz (DLMF 5.5.4). @kernel */
function digammaPair(x: number, y: number, isPrecise: boolean): ComplexPair {
  if (x >= 0 || y >= SERIES_FROM) return digammaByStirling(complexPair(x, y), isPrecise);
  const { sin, cos } = dampedSinCosPi(x, y, isPrecise);
  return subComplex(conjComplex(digammaByStirling(mirrored(x, y), isPrecise)), timesReal(divComplex(cos, sin), PI_DD));
}

/** @kernel */
function digammaKernel(x: number, y: number): PlainComplex {
  if (Math.abs(x) + y < SIMPLE_POLE_TO) return simplePole(x, y, -1, -EULER_GAMMA);
  const lift = liftOf(y);
  const height = lift === 0 ? y : ldexp(y, lift);
  const quick = digammaPair(x, height, false);
  const terms = x >= 0 || y > 1 ? 1 : 1 + log(1 - x);
  const mantissa = sizePlain(heads(quick)) < CANCELS_BELOW * terms ? digammaPair(x, height, true) : quick;
  return roundShifted({ mantissa, exponent: 0 }, 0, lift > 0 && isPole(x) ? lift : -lift);
}

function limit(x: number, y: number): Complex | undefined {
  if (y < Infinity) return x > 0 ? { re: Infinity, im: 0 } : undefined;
  return { re: Infinity, im: atan2Extended(1, Number.isFinite(x) ? 0 : Math.sign(x)).hi };
}

const DIGAMMA: Symmetric = { name: 'digamma', upper: digammaKernel, real: realDigamma, realFrom: -Infinity, limit };

/**
 * The digamma function ψ(z), the derivative of ln Γ. SciPy: `psi`. Within 4 ulp of the modulus, or 1e-28 next to a
 * zero. Poles at 0, -1, -2, …
 *
 * @example
 * digamma({ re: 1, im: 1 }); // { re: 0.09465032062247698, im: 1.0766740474685812 }
 */
export function digamma(z: Complex, policy?: PolicyArgument): Complex {
  return evaluateSymmetric(DIGAMMA, z, policy);
}
