export type { Complex } from './complex/number';
export { DomainError, EvaluationError, MathError, OverflowError, PoleError, UnderflowError } from './policy/errors';
export { type ErrorAction, ieee, type Policy, type PolicyArgument } from './policy/policy';
export { type CompileOptions, compilePolynomial, compileRational, type PolynomialMethod } from './polynomial/compile';
export { evaluatePolynomial, evaluateRational } from './polynomial/evaluate';
export { seededRandom } from './random/seededRandom';
export { findRoot } from './roots/findRoot';
export { halley, newton } from './roots/newton';
export type { RootOptions, RootResult } from './roots/search';
export { toms748 } from './roots/toms748';
export { continuedFraction, type FractionTerm } from './series/continuedFraction';
export type { SeriesOptions, SeriesResult } from './series/convergence';
export { type SeriesTerm, sumSeries } from './series/sumSeries';
export { nextAfter, ulp, ulpDistance } from './float/spacing';
export { agm } from './functions/agm';
export { cbrt } from './functions/cbrt';
export { exp } from './functions/exp';
export { expm1 } from './functions/expm1';
export { hypot } from './functions/hypot';
export { acosh, asinh, atanh } from './functions/inverseHyperbolic';
export { lambertW0, lambertW0Prime, lambertWm1, lambertWm1Prime } from './functions/lambertW';
export { log } from './functions/log';
export { log1p } from './functions/log1p';
export { log1pmx } from './functions/log1pmx';
export { logAddExp, logSumExp } from './functions/logAddExp';
export { expit, logit } from './functions/logit';
export { pow } from './functions/pow';
export { powInt } from './functions/powInt';
export { powm1 } from './functions/powm1';
export { cos, sin } from './functions/sin';
export { sinc, sinhc } from './functions/sinc';
export { cosPi, sinPi } from './functions/sinPi';
export { sqrt1pm1 } from './functions/sqrt1pm1';
export {
  CATALAN,
  E,
  EULER_GAMMA,
  GOLDEN_RATIO,
  HALF_PI,
  LN_PI,
  LN_SQRT_TWO_PI,
  LN_TEN,
  LN_TWO,
  ONE_OVER_PI,
  ONE_OVER_SQRT_PI,
  ONE_OVER_SQRT_TWO_PI,
  PI,
  PI_SQUARED,
  QUARTER_PI,
  SQRT_HALF,
  SQRT_HALF_PI,
  SQRT_PI,
  SQRT_THREE,
  SQRT_TWO,
  SQRT_TWO_PI,
  TWO_OVER_PI,
  TWO_PI,
  ZETA_THREE,
  ZETA_TWO,
} from './generated/constants';
