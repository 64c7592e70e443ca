import { matchers, measureAccuracy, relativeError, run, testCase, ulpError } from '@sf/testkit';

expect.extend(matchers);

const EPS = Number.EPSILON;
const z = (re, im) => ({ re, im });

async function failureOf(name, ...args) {
  const { status, log } = await run(testCase('c', (t) => t.check[name](...args)));
  return status === 'passed' ? undefined : `${status}: ${log[0].text}`;
}

/** Each way to ask that values near 1 are within about 4 ulp, as a function that gives the failure's text. */
const matcher = (name, limit) => async (a, b) => {
  const { pass, message } = matchers[name](a, b, limit);
  return pass ? undefined : message();
};
const CHECKS = Object.entries({
  close: (a, b) => failureOf('close', a, b, 400 * EPS),
  closeFraction: (a, b) => failureOf('closeFraction', a, b, 4 * EPS),
  withinUlps: (a, b) => failureOf('withinUlps', a, b, 4),
  allClose: (a, b) => failureOf('allClose', a, b, { rtol: 4 * EPS }),
  toBeWithinUlps: matcher('toBeWithinUlps', 4),
  toBeWithinRelative: matcher('toBeWithinRelative', 4 * EPS),
  toBeAllClose: matcher('toBeAllClose', { rtol: 4 * EPS }),
});

describe.each(CHECKS)('%s', (_, check) => {
  test('takes arrays, typed arrays and complex values', async () => {
    for (const make of [
      (x) => [1, x],
      (x) => Float64Array.of(x),
      (x) => [[1], [1, x]],
      (x) => z(x, 0.5),
      (x) => [z(0.5, x)],
    ]) {
      expect(await check(make(1 + 2 * EPS), make(1))).toBeUndefined();
      for (const wrong of [1 + 8 * EPS, NaN, Infinity, -1]) expect(await check(make(wrong), make(1))).toBeDefined();
    }
    expect(await check(z(1, 1e-17), 1)).toBeUndefined();
    expect(await check([1, 1], 1)).toBeUndefined();
    expect(await check([Infinity, z(1.5e308, 1.5e308)], [Infinity, z(1.5e308, 1.5e308)])).toBeUndefined();
    expect(await check(z(1.5e308, 1.5e308), z(1.5e308, 1.4e308))).toBeDefined();
    expect(await check(z(Infinity, 1), z(Infinity, 2))).toBeDefined();
  });

  test('fails where the shapes differ, or nothing is compared', async () => {
    expect(await check([1], [1, 1])).toContain('the shapes differ: an array of 1 and an array of 2');
    expect(await check([1, 1], [[1], 1])).toContain('the shapes differ at [0]');
    expect(await check(1, [1])).toContain('a single value and an array of 1');
    expect(await check([], 1)).toContain('is empty');
  });

  test('sums up many differences', async () => {
    const actual = new Float64Array(20_000).fill(2).fill(1, 0, 10).fill(9, 777, 778);
    const text = await check(actual, new Float64Array(20_000).fill(1));
    expect(text).toMatch(/19990 of 20000 elements differ\n +the worst is \[777\]: 9.*\n +the first are\n +\[10\]: 2/);
    expect(text.length).toBeLessThan(700);
  });
});

test('a collection check sums up many differences too', async () => {
  const text = await failureOf('equalCollections', Array(1e5).fill(0), Array(1e5).fill(1).fill(5, 70, 71));
  expect(text).toContain('100000 of 100000 positions fail\n  the worst is position 70: 0 == 5');
  expect(text.length).toBeLessThan(700);
});

test('small takes arrays and complex values', async () => {
  expect(await failureOf('small', [z(3, 4), -5], 5)).toBeUndefined();
  expect(await failureOf('small', [0, z(3, 4)], 4.5)).toContain('1 of 2 elements differs\n  [1]: { re: 3, im: 4 }');
});

test("allClose is NumPy's test, and counts NaN as equal on request", async () => {
  expect([1 + 9e-8, 0]).toBeAllClose([1, 0]);
  expect([1 + 2e-7]).not.toBeAllClose([1]);
  expect(11.5).toBeAllClose(10, { rtol: 0.1, atol: 0.5 });
  expect(11.6).not.toBeAllClose(10, { rtol: 0.1, atol: 0.5 });
  expect(9).toBeAllClose(10, { rtol: 0.1 });
  expect(10).not.toBeAllClose(9, { rtol: 0.1 });
  expect(1 + 1e-8).not.toBeAllClose(1, { atol: 1e-9 });
  expect(1).not.toBeAllClose(Infinity, { rtol: 1 });
  expect([NaN, z(NaN, 0)]).toBeAllClose([NaN, z(0, NaN)], { equalNaN: true });
  expect([NaN]).not.toBeAllClose([1], { equalNaN: true });
  expect({ root: [2] }).toEqual({ root: expect.toBeAllClose(['2.00000001']) });
  expect(await failureOf('allClose', [NaN], [NaN])).toContain('set equalNaN');
  expect(await failureOf('close', [NaN], [NaN], 1, { equalNaN: true })).toBeUndefined();
  expect((await run(testCase('c', { tolerance: 0.1 }, (t) => t.check.allClose([1.05], [1])))).status).toBe('passed');
});

test('misuse is an error, not a verdict', async () => {
  expect(() => expect([1, '2']).not.toBeAllClose([1, 2])).toThrow('"2" at [1] is not a number');
  expect(() => expect(undefined).not.toBeAllClose([1])).toThrow('undefined is not a number');
  expect(() => expect(1).not.toBeAllClose(1, 1e-9)).toThrow('give { rtol, atol, equalNaN }');
  expect(() => expect(1).not.toBeAllClose(1, { relative: 1 })).toThrow('no option is called relative');
  expect(() => expect(1).not.toBeAllClose(1, { atol: NaN })).toThrow('the tolerance is NaN');
  expect(await failureOf('perElement', [1], [1], async () => false)).toMatch(/^aborted: .*a promise/);
});

test('complex errors are counted against the modulus', () => {
  // The modulus is 5, whose ulp is 4ε.
  expect(ulpError(z(3 + 2 * EPS, 4), z('3', '4'))).toBe(0.5);
  expect(relativeError(z(3, 4), z(6, 8))).toBe(1);
  const conjugate = ({ re, im }) => z(re, -im);
  expect(conjugate).toMatchTable([[z('1', 2), z(1, '-2')]], { ulps: 0 });
  expect(() => expect(conjugate).toMatchTable([[z(1, 2), z(1, 2)]], { ulps: 1 })).toThrow(
    'conjugate({ re: 1, im: 2 }) = { re: 1, im: -2 }',
  );
  const { max, failures } = measureAccuracy(
    [4 + 8 * EPS, 40],
    (im) => z(3, im),
    () => z(3, 4),
  );
  expect([max, failures.map(({ index }) => index)]).toEqual([36 / (4 * EPS), [1]]);
});
