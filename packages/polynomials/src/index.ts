export { chebyshevT, chebyshevU } from './chebyshev';
export { gegenbauer } from './gegenbauer';
export { hermite } from './hermite';
export { jacobiP } from './jacobiP';
export { assocLaguerre, laguerre } from './laguerre';
export { assocLegendreP, legendreP, legendreQ } from './legendre';
export { chebyshevNext, hermiteNext, laguerreNext, legendreNext } from './next';
export { sphericalHarmonic, sphericalHarmonicIm, sphericalHarmonicRe } from './sphericalHarmonic';
export { type Harmonics, type HarmonicsOptions, sphericalHarmonicsUpTo } from './sphericalHarmonicsUpTo';
