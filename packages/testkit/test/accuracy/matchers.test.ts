import { matchers } from '@sf/testkit';

expect.extend(matchers);

const ROOT_2 = '1.4142135623730950488016887242097';

test('toBeWithinUlps', () => {
  expect(Math.SQRT2).toBeWithinUlps(ROOT_2, 0.5);
  expect(NaN).not.toBeWithinUlps(1, 1e300);
  expect(1e-16).toBeWithinUlps(0, 1, 1);
  expect(() => expect(Math.SQRT2).toBeWithinUlps(ROOT_2, 0.4)).toThrow(/1\.4142135623730951\nError: +0\.435 ulp/);
  expect(() => expect(1).not.toBeWithinUlps(1, 0)).toThrow('not within 0 ulp of 1');
});

test('toBeWithinRelative', () => {
  expect(2).toBeWithinRelative(2.5, 0.25);
  expect(() => expect(2).toBeWithinRelative('2.5', 0.2)).toThrow('0.25 relative');
});

test('toMatchTable takes both kinds of row, and names the ones that fail', () => {
  const rows = [[2, ROOT_2], ['4.0', 2], { args: [1e-40], expected: 0, scale: 1 }];
  expect(Math.sqrt).toMatchTable(rows, { ulps: 0.5 });
  expect(() => expect(Math.sqrt).toMatchTable([...rows, [-1, 1]], { ulps: 0.5 })).toThrow(
    /Worst:\n {2}row 4: sqrt\(-1\) = NaN; expected 1 \(Infinity ulp\)$/,
  );
  expect(() => expect(BigInt).toMatchTable([[0.5, 1]], { ulps: 1 })).toThrow('BigInt(0.5) threw RangeError');
});

test('misuse is an error even under .not', () => {
  expect(() => expect(1).not.toBeWithinUlps(2)).toThrow('the tolerance is undefined');
  expect(() => expect('1').not.toBeWithinUlps(2, 1)).toThrow('not a number');
  expect(() => expect(Math.sqrt).not.toMatchTable([], { ulps: 1 })).toThrow('no rows');
  expect(() => expect(Math.sqrt).not.toMatchTable([4], { ulps: 1 })).toThrow('a row is');
  expect(() => expect(2).not.toMatchTable([[4, 2]], { ulps: 1 })).toThrow('not a function');
});
