/** The Airy functions: tables up to |x| = 10, and beyond them the asymptotic series (DLMF 9.7.5 to 9.7.12). */
import {
  div,
  type DoubleDouble,
  type Extended,
  head,
  mul,
  mulScaled,
  neg,
  ONE_OVER_SQRT_PI_DD,
  pair,
  piecewise,
  type PiecewiseTable,
  polynomial,
  QUARTER_PI_DD,
  scale,
  type Scaled,
  sqrt,
  sub,
  uniformRow,
} from '@sf/core/internal';
import { AI, AI_PRIME, BI, BI_PRIME, TABLE_TO, U_EVEN, U_ODD, V_EVEN, V_ODD } from '../generated/airy';
import { monotonic, oscillating, type Solutions } from '../regions/solutions';
import { exactAiryPhase } from './hugePhase';
import { DOUBLE_DOUBLE_TO, sinCosOfSum } from './phase';

/** Beyond this ξ only has to be large. */
const XI_EXACT_TO = 1e100;

/** For |x| ≤ TABLE_TO. @inline @compact */
export function airyTable(table: PiecewiseTable, x: Extended): DoubleDouble {
  return piecewise(table, uniformRow(table, head(x) + TABLE_TO, 4), x);
}

/** Ai and Bi, or their derivatives, for finite |x| ≥ TABLE_TO. @kernel */
export function airyAsymptotic(x: DoubleDouble, isDerivative: boolean): Solutions {
  const side = x.hi > 0 ? 1 : -1;
  const size = scale(x, side);
  const root = scale(sqrt(scale(size, 0.25)), 2);
  const xi = size.hi < XI_EXACT_TO ? div(mul(size, root), 1.5) : pair(size.hi);
  const s = 1 / xi.hi;
  const z = side * s * s;
  const even = z * (isDerivative ? polynomial(V_EVEN, z) : polynomial(U_EVEN, z));
  const odd = s * (isDerivative ? polynomial(V_ODD, z) : polynomial(U_ODD, z));
  const mantissa = isDerivative ? mul(ONE_OVER_SQRT_PI_DD, sqrt(root)) : div(ONE_OVER_SQRT_PI_DD, sqrt(root));
  const amplitude: Scaled = { mantissa, exponent: 0 };
  const signedAmplitude: Scaled = { mantissa: isDerivative ? neg(mantissa) : mantissa, exponent: 0 };
  if (side > 0) {
    return {
      first: monotonic(mulScaled(signedAmplitude, 0.5), neg(xi), even - odd),
      second: monotonic(amplitude, xi, even + odd),
    };
  }
  const phase = xi.hi < DOUBLE_DOUBLE_TO ? sub(xi, QUARTER_PI_DD) : exactAiryPhase(size.hi);
  const { first, second } = oscillating(signedAmplitude, sinCosOfSum(0, phase), { even, odd }, isDerivative);
  return { first, second: { mantissa: neg(second.mantissa), exponent: 0 } };
}

/** Ai and Bi, or their derivatives, for any finite x. @kernel */
export function airyPair(x: DoubleDouble, isDerivative: boolean): Solutions {
  if (Math.abs(x.hi) > TABLE_TO) return airyAsymptotic(x, isDerivative);
  return {
    first: { mantissa: isDerivative ? airyTable(AI_PRIME, x) : airyTable(AI, x), exponent: 0 },
    second: { mantissa: isDerivative ? airyTable(BI_PRIME, x) : airyTable(BI, x), exponent: 0 },
  };
}
