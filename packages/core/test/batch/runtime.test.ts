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
  expect(() => log1p(BigInt64Array.of(1n))).toThrow(TypeError);
  expect(() => log1p([1], { out: [0] })).toThrow(/out must be a Float64Array/);
  expect(out).toEqual(new Float64Array(2));
});

test.each([Int8Array, Uint8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array])(
  'takes a %p',
  (Integers) => {
    expect(hypot(Integers.of(3, 5), Integers.of(4, 12))).toEqual(Float64Array.of(5, 13));
    const counts = Integers.from({ length: 3000 }, (_, i) => i % 100);
    expect(log1p(counts)).toEqual(Float64Array.from(counts, (x) => scalar.log1p(x)));
  },
);

test('copies a Buffer that out overlaps, although its own slice is a view', () => {
  const out = new Float64Array(3000);
  const bytes = Buffer.from(out.buffer, 0, out.length).fill(3);
  expect(hypot(bytes, 4, out)).toEqual(new Float64Array(3000).fill(5));
});

test('takes a Float64Array in the place of the options for out, and no other array', () => {
  const out = new Float64Array(2);
  expect(hypot([3, 5], [4, 12], out)).toBe(out);
  expect(out).toEqual(Float64Array.of(5, 13));
  expect(() => log1p([1], out)).toThrow(/but out has 2/);
  for (const other of [new Float32Array(1), [0], []]) {
    expect(() => log1p([1], other)).toThrow(/out must be a Float64Array/);
  }
});

test('serves as a callback of map', () => {
  expect([[0], [0, 0]].map(log1p)).toEqual([Float64Array.of(0), Float64Array.of(0, 0)]);
  expect([[3], [0]].map(hypot)).toEqual([Float64Array.of(3), Float64Array.of(1)]);
});

test('a detached buffer is an error, also if a handler detaches it', () => {
  const memory = new WebAssembly.Memory({ initial: 1 });
  const stale = new Float64Array(memory.buffer, 0, 4);
  memory.grow(1);
  expect(() => hypot(1, stale)).toThrow(/the buffer of argument 2 is detached/);
  expect(() => hypot(1, 2, stale)).toThrow(/the buffer of out is detached/);
  const out = new Float64Array(memory.buffer, 0, 2);
  expect(() => log1p([-2, 0], { out, domainError: () => memory.grow(1) })).toThrow(/the buffer of out is detached/);
  expect(log1p(new Float64Array(0))).toHaveLength(0);
});

describe.each([
  ['the vector path', log1p, scalar.log1p],
  ['a loop', acosh, scalar.acosh],
])('on %s', (_, batch, one) => {
  test('out may overlap a view of shared memory that was taken before it grew', () => {
    const memory = new WebAssembly.Memory({ initial: 1, maximum: 2, shared: true });
    const input = new Float64Array(memory.buffer, 0, 3000);
    input.set(ramp(3000));
    memory.grow(1);
    const out = new Float64Array(memory.buffer, 8, 3000);
    expect([...batch(input, { out })]).toEqual([...ramp(3000).map((x) => one(x))]);
  });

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

test('every length gives the results of the scalar calls, whatever an earlier call left behind', () => {
  for (const length of [8, 9, 10, 11, 255, 257, 258, 1023, 1025]) {
    log1p(ramp(1024).fill(-2), ieee);
    expect(acosh(ramp(length))).toEqual(ramp(length).map((x) => scalar.acosh(x)));
  }
});

test('a long stretch that the vector path cannot serve loses no element', () => {
  const xs = ramp(40_000).map((x, i) => (i > 900 && i < 19_000 ? x * 1e300 : x));
  expect(log1p(xs)).toEqual(xs.map((x) => scalar.log1p(x)));
  xs[5000] = -2;
  expect(() => log1p(xs)).toThrow(expect.objectContaining({ index: 5000 }));
});
