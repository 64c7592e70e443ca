export const TOLERANCE = Math.sqrt(Number.EPSILON);

/** Fails if the result claims to have converged, and is further from `value` than its tolerance. */
export function expectHonest(result, value, tolerance = TOLERANCE) {
  if (result.converged) expect(Math.abs(result.value - value)).toBeLessThanOrEqual(tolerance * result.l1Norm);
}

export function expectSolved(result, value, tolerance = TOLERANCE) {
  expect(result.converged).toBe(true);
  expectHonest(result, value, tolerance);
}
