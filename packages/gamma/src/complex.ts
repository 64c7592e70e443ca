/** The gamma, error and zeta functions and the exponential integral, of complex numbers. */
export { digamma } from './complex/digamma';
export { erf, erfc } from './complex/erf';
export { expintE1 } from './complex/expint';
export { faddeeva } from './complex/faddeeva';
export { gamma } from './complex/gamma';
export { logGamma } from './complex/logGamma';
export { zeta } from './complex/zeta';
