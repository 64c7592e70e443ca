import { DomainError, ieee } from '@sf/core';
import { built } from '@sf/tools-testing';

const scalar = built('core');
const { acosh, hypot, log1p, powm1 } = built('core', 'batch');

const ramp = (length) => Float64Array.from({ length }, (_, i) => 1 + i / 7);

test('takes numbers, typed arrays and plain arrays, and broadcasts', () => {
  expect(hypot(3, [4, 0])).toEqual(Float64Array.of(5, 3));
  expect(hypot(Float32Array.of(3, 5), Float64Array.of(9, 4, 12).subarray(1))).toEqual(Float64Array.of(5, 13));
  expect(hypot(3, 4)).toEqual(Float64Array.of(5));
  expect(hypot(3, 4, { out: new Float64Array(2) })).toEqual(Float64Array.of(5, 5));
  expect(log1p([])).toHaveLength(0);
});

test('refuses unequal lengths and what is not numbers, before it writes', () => {
  const out = new Float64Array(2);
  expect(() => hypot([1], [1, 2])).toThrow(/argument 2 has 2 elements, but an earlier argument has 1/);
  expect(() => log1p([1], { out })).toThrow(RangeError);
  expect(() => log1p([1, '2'], { out })).toThrow(expect.objectContaining({ name: 'TypeError', index: 1 }));
  expect(() => log1p(Int32Array.of(1))).toThrow(TypeError);
  expect(() => log1p([1], { out: [0] })).toThrow(/out must be a Float64Array/);
  expect(out).toEqual(new Float64Array(2));
});

describe.each([
  ['the vector path', log1p, scalar.log1p],
  ['a loop', acosh, scalar.acosh],
])('on %s', (_, batch, one) => {
  test.each([1, 7, 8, 9, 1023, 1024, 1025, 5000])('%i elements equal the scalar calls', (length) => {
    expect(batch(ramp(length))).toEqual(ramp(length).map((x) => one(x)));
  });

  test.each([0, 1, 1500, -1, -1500])('out may overlap the input by a shift of %i, in shared memory too', (shift) => {
    for (const Memory of [ArrayBuffer, SharedArrayBuffer]) {
      const whole = new Float64Array(new Memory(8 * 6000));
      whole.set(ramp(3000), 1500);
      const out = whole.subarray(1500 + shift, 4500 + shift);
      expect(batch(whole.subarray(1500, 4500), { out })).toBe(out);
      expect([...out]).toEqual([...ramp(3000).map((x) => one(x))]);
    }
  });

  test('an error carries its index, and out is untouched from there on', () => {
    const xs = ramp(3000).fill(-2, 1500, 1501);
    const out = new Float64Array(3000).fill(7);
    expect(() => batch(xs, { out })).toThrow(expect.objectContaining({ name: 'DomainError', index: 1500 }));
    expect(() => batch(xs)).toThrow(DomainError);
    expect(out).toEqual(xs.map((x, i) => (i < 1500 ? one(x) : 7)));
  });

  test('a handler may call the same function', () => {
    const xs = ramp(3000).map((x, i) => (i % 100 === 3 ? -2 : x));
    const policy = { domainError: () => batch(ramp(2000).reverse())[5] };
    expect(batch(xs, policy)).toEqual(xs.map((x) => one(x, policy)));
  });
});

test('two inputs may both overlap out', () => {
  const whole = ramp(2100);
  const expected = powm1(whole.slice(0, 2000), whole.slice(100), ieee);
  expect(powm1(whole.subarray(0, 2000), whole.subarray(100), { ...ieee, out: whole.subarray(50, 2050) })).toEqual(
    expected,
  );
});
