export { airyAi, airyAiPrime, airyBi, airyBiPrime } from './airy';
export { besselI, besselI0, besselI1, besselIPrime, besselIScaled } from './besselI';
export { besselJ, besselJ0, besselJ1, besselJPrime } from './besselJ';
export { besselK, besselK0, besselK1, besselKPrime, besselKScaled } from './besselK';
export { besselY, besselY0, besselY1, besselYPrime } from './besselY';
export { besselJZero, besselYZero } from './besselZero';
export { hankel1, hankel2, sphericalHankel1, sphericalHankel2 } from './hankel';
export { sphericalBesselJ, sphericalBesselY } from './sphericalBessel';
