import { built, describeComplexFamily } from '@sf/tools-testing';

const { lambertW } = built('core', 'complex');
const { lambertW0, lambertWm1 } = built('core');

describeComplexFamily('core', {
  untabulated: ['add', 'sub', 'abs', 'arg', 'conj'],
  mirrors: { lambertW: (k, z, policy) => lambertW(-k, z, policy) },
});

test('the real branches of W have the bits of the real functions', () => {
  for (const re of [-1 / Math.E, -0.3, -1e-200]) {
    expect(lambertW(0, { re, im: -0 })).toEqual({ re: lambertW0(re), im: -0 });
    expect(lambertW(-1, { re, im: 0 })).toEqual({ re: lambertWm1(re), im: -0 });
    expect(lambertW(1, { re, im: -0 })).toEqual({ re: lambertWm1(re), im: 0 });
  }
});
