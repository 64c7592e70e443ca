/** What the sibling packages compile in. It is no entry of the built package. */
export { erfInvPositive } from './errorFunction/inverseTables';
export { ERF_SATURATES_AT, erfcxExtended, erfcxTable, erfTable } from './errorFunction/tables';
export { betaTail } from './incomplete/betaTail';
export { type BetaConstants, betaConstants, PLAIN_SHAPES_TO, usualBetaProbability } from './incomplete/fixedShapes';
export { gammaFraction } from './incomplete/fractions';
export { gammaProbability, gammaTail } from './incomplete/gammaTail';
export { betaLogPrefix, deviance, gammaLogPrefix } from './incomplete/prefix';
export { onSide, probability, SMALLER, type Tail } from './incomplete/tail';
export { guessFromNormalizer } from './inverse/guess';
export { invertTail, shareOfOdds } from './inverse/point';
export { invertShape } from './inverse/shape';
export { afterStep, FINAL_STEP, SERIES_STEP, seriesStep } from './inverse/step';
export { stirlingRemainderAtPrecision } from './logGamma/atPrecision';
export { logBeta } from './logGamma/difference';
export { logGammaPositive } from './logGamma/logGamma';
export { erfcxPrecise } from './precise/erf';
export { digammaPrecise, logGamma1pPrecise, logGammaPrecise } from './precise/logGamma';
export { trigamma } from './trigamma';
