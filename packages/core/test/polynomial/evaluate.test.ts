import {
  DomainError,
  evaluatePolynomial,
  evaluateRational,
  ieee,
  OverflowError,
  PoleError,
  UnderflowError,
} from '@sf/core';

describe('evaluatePolynomial', () => {
  test('takes the lowest power first, from any kind of array', () => {
    expect(evaluatePolynomial([1, 2, 3], 2)).toBe(17);
    expect(evaluatePolynomial(Float32Array.of(1, 2, 3), -0.5)).toBe(0.75);
    expect(evaluatePolynomial([7], 3)).toBe(7);
    expect(evaluatePolynomial([], 3)).toBe(0);
  });

  test('gives the limit at infinity, and NaN for NaN', () => {
    expect(evaluatePolynomial([1, 1, -1, 0], -Infinity)).toBe(-Infinity);
    expect(evaluatePolynomial([1, 1, 0, -1], -Infinity)).toBe(Infinity);
    expect(evaluatePolynomial([5, 0], Infinity)).toBe(5);
    expect(evaluatePolynomial([5], NaN)).toBeNaN();
    expect(evaluatePolynomial([1, NaN], 1)).toBeNaN();
  });

  test('overflows only when the result does', () => {
    expect(evaluatePolynomial([-1e308, 1e308], 2)).toBe(1e308);
    expect(() => evaluatePolynomial([0, 0, 1], 1e200)).toThrow(OverflowError);
    expect(evaluatePolynomial([0, 0, 0, 1], -1e200, ieee)).toBe(-Infinity);
  });

  test('rejects bad arguments', () => {
    expect(() => evaluatePolynomial([1, 2], '3', ieee)).toThrow('x is not a number');
    expect(() => evaluatePolynomial([1])).toThrow('x is missing');
    expect(() => evaluatePolynomial([null, 2], 3)).toThrow('coefficients[0] must be a number, not null');
    expect(() => evaluatePolynomial(3, [1, 2])).toThrow('coefficients must be an array of numbers, not 3');
    expect(() => evaluatePolynomial([1, Infinity], 0)).toThrow(DomainError);
  });
});

describe('evaluateRational', () => {
  test('divides polynomials of any two orders', () => {
    expect(evaluateRational([1, 2, 3], [4, 5, 6], 2)).toBe(17 / 38);
    expect(evaluateRational([1], [1, 0, 1], 3)).toBe(0.1);
    expect(evaluateRational([-1, 1], [1, 1], 1)).toBe(0);
  });

  test('is right where both polynomials leave the range', () => {
    expect(evaluateRational([1, 2, 3], [4, 5, 6], 1e200)).toBe(0.5);
    for (let e = -1022; e <= 1022; e++) {
      const x = -(2 ** e);
      expect(evaluateRational([0, 0, 0, 0, 3], [0, 0, 0, 7], x)).toBe((3 * x) / 7);
      expect(evaluateRational([0, 0, 1], [0, 0, 0, 1], x)).toBe(1 / x);
    }
  });

  test('gives the limit at infinity', () => {
    expect(evaluateRational([1, 2, 3], [4, 5, 6, 0], -Infinity)).toBe(0.5);
    expect(evaluateRational([1], [0, 1], -Infinity)).toBe(-0);
    expect(evaluateRational([0, 0, 1], [0, -1], Infinity)).toBe(-Infinity);
  });

  test('applies the policy', () => {
    expect(() => evaluateRational([1], [-1, 1], 1)).toThrow(PoleError);
    expect(evaluateRational([1], [-1, 1], 1, ieee)).toBeNaN();
    expect(evaluateRational([-1], [1, -2, 1], 1, ieee)).toBe(-Infinity);
    expect(() => evaluateRational([0, 1], [0, 1], 0)).toThrow('both zero');
    expect(() => evaluateRational([1], [], 0)).toThrow(DomainError);
    expect(() => evaluateRational([1], [0, 0, 1], 1e-200)).toThrow(OverflowError);
    expect(evaluateRational([-1], [0, 0, 1], 1e200)).toBe(-0);
    expect(() => evaluateRational([1], [0, 0, 1], 1e200, { underflowError: 'throw' })).toThrow(UnderflowError);
  });
});
