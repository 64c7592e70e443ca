import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { DomainError, MathError, OverflowError, PoleError } from '@sf/core';

test('a pole error is a domain error, and not the reverse', () => {
  const classes = [Error, MathError, DomainError, PoleError, OverflowError];
  expect(classes.map((kind) => new PoleError('f', [], '') instanceof kind)).toEqual([true, true, true, true, false]);
  expect(classes.map((kind) => new DomainError('f', [], '') instanceof kind)).toEqual([true, true, true, false, false]);
});

test("a user's subclass keeps the usual instanceof", () => {
  class Own extends DomainError {}
  expect([new Own('f', [], '') instanceof DomainError, new DomainError('f', [], '') instanceof Own]).toEqual([
    true,
    false,
  ]);
});

test('instanceof holds between the ESM and CommonJS copies', () => {
  const script = `import('@sf/core').then((esm) => {
    const cjs = require('@sf/core');
    const isOf = (a, b) => new a.PoleError('f', [], '') instanceof b.DomainError;
    console.log([esm.PoleError === cjs.PoleError, isOf(esm, cjs), isOf(cjs, esm)].join());
  })`;
  const output = execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], {
    cwd: join(__dirname, '../..'),
  });
  expect(String(output)).toBe('false,true,true\n');
});
