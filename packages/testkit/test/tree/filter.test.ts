import { run, suite, testCase } from '@sf/testkit';

const leaf = (name, options = {}) => testCase(name, options, () => {});
const tree = suite('m', [
  suite('gamma', [leaf('small'), leaf('large')]),
  suite('beta', [leaf('small'), leaf('poles', { dependsOn: 'gamma/large' })]),
  leaf('1/x, a:b'),
]);

async function selected(filter) {
  const paths = [];
  await run(tree, { filter, onCase: ({ path }) => paths.push(path.slice(2)) });
  return paths.join(' ');
}

test.each([
  ['m/gamma', 'gamma/small gamma/large'],
  ['m/*/small', 'gamma/small beta/small'],
  ['*/g*m*a/*ge', 'gamma/large'],
  ['m/gamma/small,large', 'gamma/small gamma/large'],
  ['m/gamma,beta/small', 'gamma/small beta/small'],
  ['m/gamma/large,m/beta/small', 'gamma/large beta/small'],
  ['m/gamma/large:m/beta/small', 'gamma/large beta/small'],
  ['m/gamma,!m/*/large', 'gamma/small'],
  ['!m/*a', '1/x, a:b'],
  [['!m', 'm/beta/small'], 'beta/small'],
  ['m/beta/poles', 'gamma/large beta/poles'],
  ['m/1/x, a:b', '1/x, a:b'],
  ['gamma/small', 'gamma/small'],
  ['*/small', 'gamma/small beta/small'],
  ['gamma,beta/small', 'gamma/small beta/small'],
  ['gamma/large,beta/small', 'gamma/large beta/small'],
  ['gamma:!m/gamma/small', 'gamma/large'],
  ['!gamma,beta', '1/x, a:b'],
  ['1/x, a:b', '1/x, a:b'],
])('%j selects %s', async (filter, paths) => expect(await selected(filter)).toBe(paths));

test.each([
  ['small', 'matches no test; paths start at "m"'],
  ['m/gamma/small,larg', 'has a name that matches no test'],
  ['!m/zeta', 'matches no test'],
  ['m/gam.a', 'matches no test'],
  ['', 'matches no test'],
  ['!m', 'leaves no test'],
])('%j is an error', (filter, message) => expect(selected(filter)).rejects.toThrow(message));
