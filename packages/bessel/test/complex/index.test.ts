import { built, describeComplexFamily } from '@sf/tools-testing';

const { hankel1, hankel1Scaled, hankel2, hankel2Scaled } = built('bessel', 'complex');
const real = built('bessel');

describeComplexFamily('bessel', {
  mirrors: { hankel1: hankel2, hankel2: hankel1, hankel1Scaled: hankel2Scaled, hankel2Scaled: hankel1Scaled },
  realForms: { besselJScaled: real.besselJ, besselYScaled: real.besselY, hankel1: undefined, hankel2: undefined },
});

test.each([2.5, -7.25, 1e9])('the Hankel functions of order %d have the bits of the real ones', (v) => {
  for (const re of [1e9, -1e9 - 5]) {
    expect(hankel1(v, { re, im: 0 })).toEqual(real.hankel1(v, re));
    expect(hankel2(v, { re, im: 0 })).toEqual(real.hankel2(v, re));
  }
});
