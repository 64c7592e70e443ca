import { BadCast, BadLexicalCast, BadNumericCast } from '@sf/core/cast';

test('instanceof holds for an error from another copy of the module', async () => {
  jest.resetModules();
  const copy = await import('@sf/core/cast');
  expect(copy.BadNumericCast).not.toBe(BadNumericCast);
  const error = new copy.BadNumericCast('numericCast', [1, 'int8'], 'reason');
  expect(error.name).toBe('BadNumericCast');
  expect([BadNumericCast, BadCast, BadLexicalCast].map((kind) => error instanceof kind)).toEqual([true, true, false]);
});
