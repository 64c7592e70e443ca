import { describeFamily } from '@sf/tools-testing';

const within = (names, range) => Object.fromEntries(names.split(' ').map((name) => [name, range]));

describeFamily('gamma', {
  ranges: {
    erf: [-1, 1],
    erfc: [0, 2],
    ...within('gammaP gammaQ ibeta ibetac ibetaInv ibetacInv', [0, 1]),
    ...within('erfcx trigamma beta binomialCoefficient expintEn gammaLower gammaUpper gammaPDerivative', [0, Infinity]),
    ...within('gammaPInv gammaQInv gammaPInvA gammaQInvA ibetaDerivative', [0, Infinity]),
    ...within('ibetaInvA ibetacInvA ibetaInvB ibetacInvB', [0, Infinity]),
  },
});
