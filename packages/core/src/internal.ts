/** What the sibling packages need. They import no value from the main entry, which would cost them its load time. */
export { checkFunction, checkInteger, checkNumber, checkOptions, isList } from './checks';
export { Call } from './policy/call';
export { branded, show, showCall } from './policy/errors';
export { ieee, promotes } from './policy/policy';
export * from './roots/bracket';
export * from './doubleDouble/safe';
export * from './kernels/precision';
export { expm1Safe } from './kernels/exp';
export { log1pSafe, log1pScaled, logRatio, logSafe } from './kernels/log';
export { toms748 } from './roots/toms748';
export { atIndex } from './batch/arguments';
export { batch, type BatchFunction, createBatch, type Loop, runBatch } from './batch/runtime';
export { vectorize } from './batch/vector';
export * from './doubleDouble/arithmetic';
export * from './doubleDouble/circular';
export * from './doubleDouble/exact';
export * from './doubleDouble/exponential';
export * from './doubleDouble/scaled';
export * from './float/bits';
export { nextAfter } from './float/spacing';
export { hypot } from './functions/hypot';
export * from './generated/constants';
export { EXP_TABLE } from './generated/exp';
export { LOG_TABLE } from './generated/log';
export { SIN_TABLE, TRIG_STEP, TRIG_STEPS_PER_RADIAN } from './generated/trig';
export { atan, atan2Extended } from './kernels/atan';
export { exp, expBeyondReach, expExtended, expm1Extended, expm1Usual, expUsual, expScaled } from './kernels/exp';
export { horner, polynomial, polynomialAt } from './kernels/horner';
export { log, log1pExtended, LOG_USUAL_FROM, LOG_USUAL_TO, logExtended, logScaled, logUsual } from './kernels/log';
export * from './kernels/memo';
export * from './kernels/piecewise';
export * from './kernels/pow';
export * from './kernels/reduceAngle';
export {
  cos,
  cosPiExtended,
  sin,
  type SinCos,
  sinCosExtended,
  sinCosOfReduced,
  sinOfReduced,
  sinPiExtended,
  STEPS_PER_QUARTER_TURN,
} from './kernels/trig';
