/** Bessel, Hankel and Airy functions of complex numbers. */
export { airyAi, airyAiPrime, airyBi, airyBiPrime } from './complex/airy';
export {
  besselI,
  besselIScaled,
  besselJ,
  besselJScaled,
  besselK,
  besselKScaled,
  besselY,
  besselYScaled,
  hankel1,
  hankel1Scaled,
  hankel2,
  hankel2Scaled,
} from './complex/bessel';
