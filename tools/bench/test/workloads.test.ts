import { built } from '@sf/tools-testing';
import { WORKLOADS } from '../src/workloads';
import { COMPLEX_FUNCTIONS } from '../src/workloads/complex';

/** They take or give callbacks, lists or laws, or are the base class of the laws. */
const NOT_OF_NUMBERS =
  /^(\w+Error|(compile|evaluate)(Polynomial|Rational)|continuedFraction|sumSeries|logSumExp|chebyshevSeries|polynomialRoots|findRoot|halley|newton|toms748|seededRandom|truncate|mixture|locationScale|Distribution)$/;

test.each(['core', 'gamma', 'bessel', 'elliptic', 'hypergeometric', 'polynomials', 'distributions'])(
  'the workloads of %s are of exactly its exports',
  (packageName) => {
    const exported = Object.entries(built(packageName))
      .filter(([name, value]) => typeof value === 'function' && !NOT_OF_NUMBERS.test(name))
      .map(([name]) => name);
    const timed = new Set(WORKLOADS.filter((row) => row.package === packageName).map(({ name }) => name));
    expect([...timed].sort()).toEqual(exported.sort());
  },
);

test('no row is there twice, and the named sets are whole', () => {
  expect(new Set(WORKLOADS.map(({ label }) => label)).size).toBe(WORKLOADS.length);
  const sizes = {};
  for (const set of WORKLOADS.flatMap(({ sets }) => sets)) sizes[set] = (sizes[set] ?? 0) + 1;
  expect(sizes).toEqual({ functions: 33, laws: 23, more: 8, promoted: 10 });
});

test.each(['core', 'gamma', 'bessel'])(
  'the complex workloads of %s are of exactly its special functions',
  (packageName) => {
    const elementary = 'abs add arg conj div exp log mul pow sqrt sub'.split(' ');
    const exported = Object.keys(built(packageName, 'complex')).filter((name) => !elementary.includes(name));
    expect(Object.keys(COMPLEX_FUNCTIONS[packageName]).sort()).toEqual(exported.sort());
  },
);
