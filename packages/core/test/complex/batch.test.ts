import { built } from '@sf/tools-testing';

const { abs, lambertW, log, mul } = built('core', 'complexBatch');
const scalar = built('core', 'complex');

test('one object or number serves every element', () => {
  expect([...mul([1, 2, 3, 4], { re: 0, im: 1 })]).toEqual([-2, 1, -4, 3]);
  expect([...lambertW(1, Float32Array.of(1, 2))]).toEqual(Object.values(scalar.lambertW(1, { re: 1, im: 2 })));
  expect([...abs({ re: 3, im: 4 }, new Float64Array(2))]).toEqual([5, 5]);
  expect(log([])).toHaveLength(0);
});

test('out may overlap an input in any way', () => {
  const ahead = Float64Array.of(1, 2, 3, 4, 0, 0);
  expect([...mul(ahead.subarray(0, 4), { re: 2, im: 0 }, ahead.subarray(2))]).toEqual([2, 4, 6, 8]);
  const branches = Float64Array.of(0, 1, 2, 3, 0, 0);
  const expected = lambertW([1, 2, 3], { re: 1, im: 1 });
  expect(lambertW(branches.subarray(1, 4), { re: 1, im: 1 }, branches)).toEqual(expected);
});

test.each([
  [() => log([1, 2, 3]), /argument 1 has an odd length/],
  [() => log(2), /argument 1 must be an array or typed array of re and im/],
  [() => log([{ re: 1, im: 2 }]), /argument 1 holds \{…\} at index 0/],
  [() => lambertW([0, 1], [1, 2]), /argument 2 has 1 complex elements, but an earlier argument has 2/],
  [() => log([1, 2], new Float64Array(4)), /out has 2 complex elements/],
  [() => log([1, 2], { out: [0, 0] }), /out must be a Float64Array/],
])('%s is refused', (call, message) => expect(call).toThrow(message));

test('an error has the index of its element', () => {
  expect(() => log([1, 1, 0, 0])).toThrow(expect.objectContaining({ name: 'PoleError', index: 1 }));
});
