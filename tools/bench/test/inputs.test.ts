import { draw, integer, logUniform, parseRanges, uniform } from '../src/inputs';

test('columns are repeatable, independent and spread as asked', () => {
  const samplers = [uniform(-2, 6), uniform(-2, 6), logUniform(0.01, 1e4), integer(-1, 1)];
  const [first, second, logs, integers] = draw(samplers, 4001);
  expect(draw(samplers, 4001)[1]).toEqual(second);
  expect(first).not.toEqual(second);
  expect([0, 2000, 4000].map((i) => Math.round(first.sort()[i]))).toEqual([-2, 2, 6]);
  expect([0, 2000, 4000].map((i) => Math.round(Math.log10(logs.sort()[i])))).toEqual([-2, 1, 4]);
  expect(new Set(integers)).toEqual(new Set([-1, 0, 1]));
});

test('ranges are read from text', () => {
  const samplers = parseRanges('-2.5, -1..0.5, log 1e-4..1, int -3..3');
  expect(samplers.map((sampler) => sampler(0.5))).toEqual([-2.5, -0.25, 0.01, 0]);
  expect(samplers.map(({ fixed }) => fixed)).toEqual([-2.5, undefined, undefined, undefined]);
  for (const bad of ['', 'x', '2..1', 'int 3', 'exp 0..1']) expect(() => parseRanges(bad)).toThrow('neither a number');
});
