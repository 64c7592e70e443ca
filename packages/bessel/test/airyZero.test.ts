import { airyAi, airyAiZero, airyBi, airyBiZero } from '@sf/bessel';
import { forAll, logUniform, testCases } from '@sf/tools-testing';

testCases(airyAiZero, [
  [[Infinity], -Infinity],
  [[0], 'DomainError', NaN],
  [[1.5], 'DomainError', NaN],
]);

forAll('the zeros interlace, and each function changes sign at its own', [logUniform(1, 1e6).map(Math.round)], (m) => {
  expect(airyAiZero(m)).toBeLessThan(airyBiZero(m));
  expect(airyBiZero(m + 1)).toBeLessThan(airyAiZero(m));
  for (const [f, zero] of [
    [airyAi, airyAiZero(m)],
    [airyBi, airyBiZero(m)],
  ]) {
    expect(f(zero * (1 - 3e-16)) * f(zero * (1 + 3e-16))).toBeLessThan(0);
  }
});
