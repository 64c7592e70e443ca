import { describeFamily } from '@sf/tools-testing';

describeFamily('polynomials', {
  compound: { sphericalHarmonic: 4 },
  others: ['sphericalHarmonicsUpTo', 'chebyshevSeries', 'polynomialRoots'],
});
