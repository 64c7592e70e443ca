/** Arithmetic, elementary functions and Lambert's W of complex numbers. */
export { abs, add, arg, conj, div, mul, sub } from './complex/arithmetic';
export { exp, log, sqrt } from './complex/elementary';
export { lambertW } from './complex/lambertW';
export type { Complex } from './complex/number';
export { pow } from './complex/pow';
