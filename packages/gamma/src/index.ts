export { digamma } from './digamma';
export { erf, erfc, erfcx } from './erf';
export { erfcInv, erfInv } from './erfInv';
export { doubleFactorial, factorial, MAX_FACTORIAL, uncheckedFactorial } from './factorial';
export { gamma, gammaSign } from './gamma';
export { gamma1pm1 } from './gamma1pm1';
export { lgamma } from './lgamma';
export { trigamma } from './trigamma';
