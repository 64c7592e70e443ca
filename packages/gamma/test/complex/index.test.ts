import { built, describeComplexFamily } from '@sf/tools-testing';

const { faddeeva } = built('gamma', 'complex');
const { expintEn, lgamma } = built('gamma');

describeComplexFamily('gamma', {
  mirrors: { faddeeva: ({ re, im }, policy) => faddeeva({ re: -re, im: -im }, policy) },
  realForms: {
    logGamma: (x, policy) => (x > 0 ? lgamma(x, policy) : NaN),
    expintE1: (x, policy) => expintEn(1, x, policy),
  },
});
