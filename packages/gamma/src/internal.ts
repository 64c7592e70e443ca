/** What the sibling packages compile in. It is no entry of the built package. */
export { digammaPositive } from './digamma';
export { betaTail } from './incomplete/betaTail';
export { gammaFraction } from './incomplete/fractions';
export { gammaTail } from './incomplete/gammaTail';
export { betaLogPrefix, deviance, gammaLogPrefix } from './incomplete/prefix';
export { probability, SMALLER, type Tail } from './incomplete/tail';
export { invertTail, shareOfOdds } from './inverse/point';
export { invertShape } from './inverse/shape';
export { ERF_SATURATES_AT, erfcxExtended, logErfcTable } from './kernels/erf';
export { erfInvPositive } from './kernels/erfInv';
export { logGammaPositive } from './kernels/logGamma';
export { logBeta } from './kernels/logGammaDelta';
export { logGammaAtPrecision, stirlingRemainderAtPrecision } from './kernels/precision';
export { logGamma1pPrecise, logGammaPrecise } from './promoted/logGamma';
