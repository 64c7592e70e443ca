import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { CASES, FIGURES, make, NAMES, POINT_METHODS } from './laws';

function bundleOf(name) {
  const stdin = { contents: `export { ${name} } from '@sf/distributions';`, resolveDir: join(__dirname, '..') };
  return buildSync({ stdin, bundle: true, minify: true, format: 'cjs', write: false, tsconfigRaw: {} }).outputFiles[0]
    .text;
}

function exportsOf(text) {
  const module = { exports: {} };
  new Function('module', text)(module);
  return module.exports;
}

/** The result of every method, or the name of its error. The last arguments are beyond any quick tier. */
function resultsOf(law) {
  const calls = [
    ...POINT_METHODS.flatMap((method) => [0.3, 1, 1e-300].map((x) => () => law[method](x))),
    ...FIGURES.map((method) => () => law[method]()),
    () => [...law.batch.cdf(Array.from({ length: 9 }, (_, i) => i / 4))],
  ];
  return calls.map((call) => {
    try {
      return call();
    } catch (error) {
      return error.name;
    }
  });
}

describe.each(NAMES)('a bundle of %s', (name) => {
  let text;
  beforeAll(() => (text = bundleOf(`${name}Distribution`)));

  test('holds no other law', () => {
    // Each law has its name in a string, for its errors.
    expect(NAMES.filter((other) => text.includes(`"${other}Distribution"`))).toEqual([name]);
  });

  test('has all that its methods need', () => {
    const Law = exportsOf(text)[`${name}Distribution`];
    const args = Object.values(CASES[name].named);
    expect(resultsOf(new Law(...args))).toEqual(resultsOf(make(name, ...args)));
  });
});

test("a bundle of the base class gives a user's law its defaults", () => {
  const { Distribution } = exportsOf(bundleOf('Distribution'));
  class Ramp extends Distribution {
    constructor() {
      super({ name: 'Ramp', parameters: {}, support: [0, 1] });
    }
    density = (x) => 2 * x;
    tail = (x, side) => (side < 0 ? x * x : 1 - x * x);
    moments = () => ({ mean: 2 / 3, variance: 1 / 18, skewness: -0.4 * Math.SQRT2, kurtosisExcess: -0.6 });
  }
  expect(new Ramp().quantile(0.09)).toBeWithinUlps(0.3, 4);
  expect(new Ramp().entropy()).toBeCloseTo(0.5 - Math.LN2, 13);
});
