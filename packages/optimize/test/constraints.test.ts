import { box, l1Ball, l1BallProjection, l2Ball, simplex, simplexProjection, unitSphere } from '@sf/optimize';
import { forAll, uniform } from '@sf/tools-testing';

const applied = (constraint, values) => {
  const x = Float64Array.from(values);
  constraint(x);
  return [...x];
};
const four = Array(4).fill(uniform(-2, 2));
const dot = (u, v) => u.reduce((sum, value, i) => sum + value * v[i], 0);

// p is the nearest point of a polytope to x when no vertex lies further than p along x - p.
forAll('simplexProjection gives the nearest point', four, (...x) => {
  const p = applied(simplexProjection, x);
  const away = x.map((value, i) => value - p[i]);
  expect([Math.min(...p) >= 0, dot(p, [1, 1, 1, 1])]).toEqual([true, expect.closeTo(1, 12)]);
  expect(Math.max(...away)).toBeLessThanOrEqual(dot(away, p) + 1e-14);
});

forAll('l1BallProjection gives the nearest point', four, (...x) => {
  const p = applied(l1BallProjection(2), x);
  const away = x.map((value, i) => value - p[i]);
  expect(dot(p, p.map(Math.sign))).toBeLessThanOrEqual(2 + 1e-14);
  expect(2 * Math.max(...away.map(Math.abs))).toBeLessThanOrEqual(dot(away, p) + 1e-14);
});

test('huge, tiny and zero vectors', () => {
  expect(applied(unitSphere, [3 * 2 ** -700, 4 * 2 ** -700])).toEqual([0.6, 0.8]);
  expect(applied(unitSphere, [0, 0])).toEqual([0, 0]);
  expect(applied(l2Ball(2), Array(4).fill(1e308))).toEqual([1, 1, 1, 1]);
  expect(applied(l1Ball(2), [1e308, -1e308])).toEqual([1, -1]);
  expect(applied(simplexProjection, [1e300, 1e300, 0])).toEqual([0.5, 0.5, 0]);
  expect(applied(simplex, [-1, 0])).toEqual([0.5, 0.5]);
  expect(applied(l1BallProjection(0), [1, -2])).toEqual([0, 0]);
  expect(applied(simplexProjection, [NaN, 1])).toEqual([NaN, NaN]);
});

test('refuses an empty set', () => {
  expect(() => box(1, 0)).toThrow('nothing lies from 1 to 0');
  expect(() => box([0, 0], [1])).toThrow(RangeError);
  expect(() => box(NaN, 1)).toThrow(RangeError);
  expect(() => box(0)).toThrow(TypeError);
  expect(() => l2Ball(-1)).toThrow(RangeError);
});
