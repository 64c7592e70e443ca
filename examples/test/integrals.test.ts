/** The expected values are mpmath's, at 30 digits. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { complexBesselK, dirichletEta, sineIntegral } from '../integrals/functions';

test.each([
  [0, 0.0],
  [1, 0.946083070367183],
  [-9.5, -1.674463342281433],
  [100, 1.5622254668890563],
  [1000000000.0, 1.5707963259570095],
])('Si(%p)', (x, expected) => expect(sineIntegral(x)).toBeWithinUlps(expected, 8));

test.each([
  [0.001, 0.5002257608341625],
  [0.5, 0.6048986434216304],
  [1, 0.6931471805599453],
  [2, 0.8224670334241132],
  [20, 0.9999990466115816],
])('eta(%p)', (s, expected) => expect(dirichletEta(s)).toBeWithinUlps(expected, 8));

test.each([
  [0, 2, 3, -0.08296852656762552, 0.027949603635183423],
  [2.5, 2, 3, -0.08748534548157291, 0.11799892765022112],
  [10, 3, -1, -1447.7879044850781, -351.5019803556773],
])('K(%p, %p + i·%p)', (order, re, im, expectedRe, expectedIm) => {
  const value = complexBesselK(order, { re, im });
  expect(value.re).toBeWithinRelative(expectedRe, 1e-13);
  expect(value.im).toBeWithinRelative(expectedIm, 1e-13);
});

test('refuses arguments for which an integral diverges', () => {
  expect(() => dirichletEta(0)).toThrow('needs s > 0');
  expect(() => complexBesselK(0, { re: 0, im: 1 })).toThrow('needs Re z > 0');
});

test('prints its values', () => {
  const { stdout, status } = spawnSync(process.execPath, ['--import', 'tsx', 'examples/integrals/main.ts'], {
    cwd: join(__dirname, '../..'),
    encoding: 'utf8',
  });
  expect([status, stdout]).toEqual([0, expect.stringContaining('eta(1) = 0.69314718055994')]);
});
