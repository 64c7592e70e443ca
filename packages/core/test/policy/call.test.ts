import {
  DomainError,
  EvaluationError,
  ieee,
  log1p,
  MathError,
  OverflowError,
  PoleError,
  powInt,
  sumSeries,
  UnderflowError,
} from '@sf/core';

const KINDS = [
  ['domainError', DomainError, (policy) => log1p(-2, policy), NaN],
  ['poleError', PoleError, (policy) => log1p(-1, policy), -Infinity],
  ['overflowError', OverflowError, (policy) => powInt(-10, 401, policy), -Infinity],
  ['underflowError', UnderflowError, (policy) => powInt(-10, -401, policy), -0],
  ['evaluationError', EvaluationError, (policy) => sumSeries(() => 1, { maxTerms: 5, ...policy }).value, 5],
];

describe.each(KINDS)('%s', (key, errorClass, raise, ignored) => {
  test('by default', () => {
    if (key === 'underflowError') expect(raise()).toBe(ignored);
    else expect(() => raise()).toThrow(errorClass);
  });

  test("'throw', whatever the other keys say", () =>
    expect(() => raise({ ...ieee, [key]: 'throw' })).toThrow(errorClass));

  test("'ignore', and ieee", () => expect([raise({ [key]: 'ignore' }), raise(ieee)]).toEqual([ignored, ignored]));

  test('a handler gets the error, and gives the result', () => {
    const handler = jest.fn(() => 42);
    expect(raise({ [key]: handler })).toBe(42);
    expect(handler.mock.calls).toEqual([[expect.objectContaining({ name: errorClass.name })]]);
    expect(handler.mock.calls[0][0]).toBeInstanceOf(MathError);
  });

  test('any other action is a TypeError', () =>
    expect(() => raise({ [key]: 'warn' })).toThrow(`policy.${key} must be`));
});

test('a number in the place of the policy is ignored', () => {
  expect(() => [0, -2].map(log1p)).toThrow(DomainError);
});

test('an error carries the call, the cause and the valid range', () => {
  const message = 'log1p(-2): the result is complex; x must be above -1';
  expect(() => log1p(-2)).toThrow(expect.objectContaining({ functionName: 'log1p', args: [-2], message }));
});
