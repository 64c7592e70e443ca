/** What the sibling packages compile in. It is no entry of the built package. */
export { horner, polynomial, polynomialAt } from './approximation/horner';
export { geometricRow, inward, piecewise, type PiecewiseTable, uniformRow } from './approximation/piecewise';
export { atIndex, optionsOf } from './batch/arguments';
export { batch, type BatchFunction, type Loop, runBatch, vectorBatch } from './batch/runtime';
export { type VectorCode, vectorize } from './batch/vector';
export { checkFunction, checkInteger, checkNumber, checkOptions, isList, POLICY_KEYS } from './checks';
export { type ComplexBatchFunction, type ComplexBatchInput, indexedBatch, unaryBatch } from './complex/batch';
export { ComplexCall, isFiniteComplex, isInRangeComplex } from './complex/call';
export { bitsFor, logFixed, mulFixed, PAIR_EXPONENT_TO, reduceFixedExponent, toFixedComplex } from './complex/fixed';
export {
  addComplex,
  complexPair,
  type ComplexPair,
  conjComplex,
  divComplex,
  heads,
  mulComplex,
  overReal,
  plusPlain,
  plusReal,
  reciprocalSqrtComplex,
  scaleComplex,
  sqrtComplex,
  subComplex,
  timesI,
  timesReal,
  widen,
} from './complex/pair';
export {
  addPlain,
  divPlain,
  mulPlain,
  normPlain,
  type PlainComplex,
  polynomialPlain,
  reciprocalPlain,
  scalePlain,
  shiftPlain,
  sizePlain,
  sqrtPlain,
  subPlain,
} from './complex/plain';
export {
  addScaledComplex,
  type ComplexScaled,
  expComplex,
  expComplexPrecise,
  hasCancelled,
  isSquarable,
  ldexpComplex,
  logComplex,
  QUICK_LOG_FACTOR_TO,
  roundComplex,
  timesComplex,
  toScaledComplex,
} from './complex/scaled';
export {
  evaluateSymmetric,
  fromReal,
  infinityAlong,
  NO_LIMIT_THERE,
  onSideOf,
  type Symmetric,
} from './complex/symmetric';
export {
  abs,
  add,
  addLoosely,
  div,
  type Extended,
  head,
  mul,
  neg,
  normalized,
  onGrid,
  pair,
  plusTail,
  plusTailTimes,
  scale,
  shortHead,
  sqr,
  sqrt,
  sub,
} from './doubleDouble/arithmetic';
export { atan2Precise, sinCosPiPrecise, sinCosPrecise } from './doubleDouble/circular';
export { type DoubleDouble, fastTwoSum, twoProduct, twoSquare, twoSum, upperHalf } from './doubleDouble/exact';
export { expm1Precise, expPrecise, log1pPrecise, logPrecise } from './doubleDouble/exponential';
export {
  addSafe,
  divSafe,
  EXACT_PRODUCT_TO,
  mulSafe,
  SHRINK,
  shrinkFor,
  subSafe,
  toPairSafe,
  unshrunk,
} from './doubleDouble/safe';
export {
  addScaled,
  asScaled,
  divScaled,
  type Finite,
  isModerate,
  mulScaled,
  negScaled,
  ratioOfProducts,
  roundAtEdge,
  type Scaled,
  sqrtScaled,
  subScaled,
  toNumber,
  toPair,
  toScaled,
} from './doubleDouble/scaled';
export {
  addOnGrid,
  addShort,
  divExtended,
  divShort,
  mulExtended,
  mulShort,
  rounded,
  sqrtOnGrid,
  sqrtShort,
  subOnGrid,
  subShort,
} from './doubleDouble/shortHeads';
export { expAtPrecision, expm1AtPrecision, log1pAtPrecision, logAtPrecision } from './elementary/atPrecision';
export { atan, atan2Extended, atanUsual } from './elementary/atan';
export {
  exp,
  EXP_REACH,
  expExtended,
  expm1Extended,
  expm1Safe,
  expm1Usual,
  expMiddle,
  expScaled,
  mulExp,
  NORMAL_EXP_TO,
} from './elementary/exp';
export {
  log,
  LOG_USUAL_FROM,
  LOG_USUAL_TO,
  log1pExtended,
  log1pSafe,
  log1pScaled,
  logExtended,
  logRatio,
  logSafe,
  logScaled,
  logUsual,
} from './elementary/log';
export { pow, powScaled } from './elementary/pow';
export { NEAR_ANGLE_TO, reduceAngle, type ReducedAngle, reduceNearAngle } from './elementary/reduceAngle';
export { isNearAxis, reduceShortAngle, reduceUsualAngle } from './elementary/reduceShortAngle';
export { rootOfRatio } from './elementary/rootOfRatio';
export {
  cosPiExtended,
  type SinCos,
  sinCosExtended,
  sinCosOfReduced,
  sinOfReduced,
  sinPiExtended,
  STEPS_PER_QUARTER_TURN,
} from './elementary/trig';
export { wholePower } from './elementary/wholePower';
export { bitLength, fromFixedScaled, toFixed } from './fixedPoint/convert';
export { atanFixed, atanhFixed, constantFixed, integerSqrt, piFixed, reduceFixedAngle } from './fixedPoint/elementary';
export {
  exponentOf,
  highWord,
  isOdd,
  ldexp,
  leadingBit,
  MIN_NORMAL,
  roundToInteger,
  signOf,
  truncate,
  twoTo,
} from './float/bits';
export { nextAfter } from './float/spacing';
export { hypot } from './functions/hypot';
export { EULER_MACLAURIN, EULER_MACLAURIN_TAILS, STIRLING_SERIES } from './generated/bernoulli';
export {
  EULER_GAMMA_DD,
  HALF_PI,
  HALF_PI_DD,
  LN_PI_DD,
  LN_SQRT_TWO_PI_DD,
  LN_TWO,
  LN_TWO_DD,
  ONE_OVER_PI,
  ONE_OVER_PI_DD,
  ONE_OVER_SQRT_PI_DD,
  ONE_OVER_SQRT_TWO_PI,
  PI,
  PI_DD,
  PI_SQUARED,
  QUARTER_PI_DD,
  SQRT_HALF_DD,
  SQRT_HALF_PI,
  SQRT_HALF_PI_DD,
  SQRT_PI,
  SQRT_PI_DD,
  SQRT_THREE_DD,
  SQRT_TWO,
  SQRT_TWO_DD,
  TWO_OVER_PI_DD,
  ZETA_THREE,
} from './generated/constants';
export { TRIG_STEP, TRIG_STEPS_PER_RADIAN } from './generated/trig';
export { holds, newMemo, recall, remember } from './memo';
export { refuseOldSiblings } from './oldSiblings';
export { branded } from './policy/branded';
export { Call } from './policy/call';
export { ieee } from './policy/policy';
export { promotes } from './policy/promotes';
export { show, showCall } from './policy/show';
export { readCoefficients } from './polynomial/careful';
export { SIN_PI_FIT } from './promoted/elementary';
export { approximation, type FitOnDemand, fitOnDemand, promoted, slowlyRounded } from './promoted/fitOnDemand';
export { relativeErrorOf, roundedIfCertain, roundedIfWithin, whenPromoted } from './promoted/rounding';
export { clamp, findBracket, type Guess, increasingRoot } from './roots/bracket';
export { secantRoot } from './roots/secant';
