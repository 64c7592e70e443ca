import { sphericalHarmonic, sphericalHarmonicIm, sphericalHarmonicRe } from '@sf/polynomials';
import { built, testCases, uniform } from '@sf/tools-testing';
import fc from 'fast-check';

testCases(sphericalHarmonicRe, [
  [[0, 0, 1, 2], 0.28209479177387814],
  [[2, -3, 1, 1], 0],
  [[86, 86, 0, Math.PI], 0],
  [[2, 0.5, 1, 1], 'DomainError', NaN],
  [[2, 1, Infinity, 1], 'DomainError', NaN],
  [[2000, 2000, 0.1, 0], 'UnderflowError', 0],
]);
testCases(sphericalHarmonicIm, [[[5, 0, 1, 2], 0]]);
testCases(sphericalHarmonic, [[[2, 3, 1, 1], { re: 0, im: 0 }]]);

test.each([0, 33, 2000, 2001])('at the poles the zonal harmonic of degree %p is ±√((2n + 1)/4π)', (n) => {
  const size = Math.sqrt((2 * n + 1) / (4 * Math.PI));
  expect(sphericalHarmonicRe(n, 0, 0, 1)).toBeWithinUlps(size, 2);
  expect(sphericalHarmonicRe(n, 0, Math.PI, 1)).toBeWithinUlps((-1) ** n * size, 2);
});

test('a negative order conjugates, and sinᵐθ keeps its sign', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 60 }), fc.nat(60), uniform(0.1, 3), uniform(-7, 7), (m, more, theta, phi) => {
      const [n, sign] = [m + more, (-1) ** m];
      const [re, im] = [sphericalHarmonicRe(n, m, theta, phi), sphericalHarmonicIm(n, m, theta, phi)];
      expect(sphericalHarmonic(n, -m, theta, phi)).toEqual({ re: sign * re, im: -sign * im });
      expect(sphericalHarmonic(n, m, -theta, phi)).toEqual({ re: sign * re, im: sign * im });
    }),
  );
});

test('the addition theorem: Σ Yₙᵐ(a)·conj Yₙᵐ(b) = (2n + 1)/4π·Pₙ(cos γ)', () => {
  const sf = built('polynomials');
  const point = fc.tuple(uniform(0, Math.PI), uniform(0, 7));
  fc.assert(
    fc.property(fc.oneof(fc.nat(40), fc.nat(400)), point, point, (n, a, b) => {
      let sum = 0;
      for (let m = -n; m <= n; m++) {
        const [first, second] = [a, b].map((angles) => sf.sphericalHarmonic(n, m, ...angles));
        sum += first.re * second.re + first.im * second.im;
      }
      const cosine = Math.cos(a[0]) * Math.cos(b[0]) + Math.sin(a[0]) * Math.sin(b[0]) * Math.cos(a[1] - b[1]);
      expect((4 * Math.PI * sum) / (2 * n + 1)).toBeCloseTo(sf.legendreP(n, cosine), 12);
    }),
    { numRuns: 40 },
  );
});
