import { BadCast, polymorphicCast, polymorphicDowncast } from '@sf/core/cast';

afterEach(() => jest.restoreAllMocks());

test.each([polymorphicCast, polymorphicDowncast])('%p passes instances and refuses the rest', (cast) => {
  jest.replaceProperty(process, 'env', { NODE_ENV: 'development' });
  const error = new RangeError('x');
  expect(cast(error, Error)).toBe(error);
  expect(() => cast(error, TypeError)).toThrow('expected an instance of TypeError, not of RangeError');
  for (const value of [null, undefined, 1, Object.create(null)]) expect(() => cast(value, Error)).toThrow(BadCast);
  expect(() => cast(error, 'Error')).toThrow('the type must be a class');
});

test('in production only polymorphicCast checks', () => {
  jest.replaceProperty(process, 'env', { NODE_ENV: 'production' });
  expect(polymorphicDowncast(1, Error)).toBe(1);
  expect(() => polymorphicCast(1, Error)).toThrow(BadCast);
});
