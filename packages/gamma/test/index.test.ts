import { describeFamily } from '@sf/tools-testing';

const within = (names, range) => Object.fromEntries(names.split(' ').map((name) => [name, range]));

describeFamily('gamma', {
  ranges: {
    erf: [-1, 1],
    erfc: [0, 2],
    dawson: [-0.5411, 0.5411],
    owensT: [-0.25, 0.25],
    dilog: [-Infinity, Math.PI ** 2 / 6],
    sineIntegral: [-1.852, 1.852],
    cosineIntegral: [-Infinity, 0.4721],
    ...within('fresnelS fresnelC', [-0.78, 0.78]),
    ...within('logGammaP logGammaQ', [-Infinity, 0]),
    ...within('voigt expintE betaLower betaUpper', [0, Infinity]),
    ...within('gammaP gammaQ ibeta ibetac ibetaInv ibetacInv', [0, 1]),
    ...within('erfcx trigamma beta binomialCoefficient expintEn gammaLower gammaUpper gammaPDerivative', [0, Infinity]),
    ...within('gammaPInv gammaQInv gammaPInvA gammaQInvA ibetaDerivative', [0, Infinity]),
    ...within('ibetaInvA ibetacInvA ibetaInvB ibetacInvB', [0, Infinity]),
  },
});
