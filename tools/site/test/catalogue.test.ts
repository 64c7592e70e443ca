import { renderToString } from 'katex';
import { readAddress, writeAddress } from '../../../docs/.vitepress/theme/playground/address';
import { search } from '../../../docs/.vitepress/theme/search';
import { catalogue, readSources } from '../src/catalogue';

const sources = readSources();
const entries = catalogue(sources);
const entry = (key) => entries.find((one) => one.key === key);

describe('the index', () => {
  test('takes each fact from its source', () => {
    expect(entry('ellipticK')).toMatchObject({
      parameters: ['k'],
      domain: '|k| < 1',
      bound: '1',
      names: { Boost: 'ellint_1(k)', SciPy: 'ellipk(m)' },
      note: 'Here m = k².',
    });
    expect(entry('complex.zeta')).toMatchObject({ from: '@sf/gamma/complex', kind: 'complex', bound: '4' });
    expect(entry('GammaDistribution').names).toEqual({
      Boost: 'gamma_distribution(shape, scale)',
      SciPy: 'stats.gamma(shape, scale=scale)',
      R: 'pgamma(x, shape, scale=scale)',
      Excel: 'GAMMA.DIST(x, shape, scale, cumulative)',
    });
    expect(entry('tanhSinh')).toMatchObject({ kind: 'method', parameters: ['f', 'a', 'b'] });
  });

  test('has a summary of everything, and formulas that KaTeX accepts', () => {
    expect(entries.filter(({ summary }) => !summary)).toEqual([]);
    for (const { formula } of entries) if (formula) renderToString(formula, { strict: 'error' });
  });

  const erf = sources.declarations.find(({ name }) => name === 'erf');
  const changed = (facts, change) => facts.map(([key, fact]) => [key, key === 'erf' ? { ...fact, ...change } : fact]);
  test.each([
    [{ declarations: [...sources.declarations, { ...erf, name: 'novel' }] }, /novel: .*no formula\nnovel: .*no domain/],
    [{ declarations: sources.declarations.filter((one) => one !== erf) }, /erf: .* is not exported/],
    [{ rows: changed(sources.rows, { bound: '2' }) }, /erf: its bound is 2 in the README, and 1/],
    [{ rows: [...sources.rows, ['erf', {}]] }, /erf: it is in a README twice/],
    [{ definitions: changed(sources.definitions, { Scipy: 'erf' }) }, /erf: .*unknown field Scipy/],
    [{ rows: changed(sources.rows, { names: { R: 'erf' } }) }, /erf: its name in R is given twice/],
  ])('refuses sources that are out of step: %#', (change, message) => {
    expect(() => catalogue({ ...sources, ...change })).toThrow(message);
  });
});

test.each([
  ['gamma', 'gamma'],
  ['gammaq', 'gammaQ'],
  ['normal', 'NormalDistribution'],
  ['complex zeta', 'complex.zeta'],
  ['gammaincc', 'gammaQ'],
  ['NORM.DIST', 'NormalDistribution'],
  ['cyl_neumann', 'besselY'],
  ['dt', 'StudentTDistribution'],
  [' pochhammer ', 'risingFactorial'],
  ['(.*[', undefined],
])('a search for %j finds %s first', (text, key) => {
  expect(search(entries, text)[0]?.key).toBe(key);
});

describe("the playground's address", () => {
  test('gives back the state that wrote it', () => {
    const fields = { v: '<b>&x=1', x: '1e+3', axis: 'v', from: '-1', to: '#' };
    const state = { entry: entry('besselJ'), fields };
    expect(readAddress(writeAddress(state), entries)).toEqual({ ...state, notices: [] });
  });

  test.each([
    ['?f=constructor', 'besselJ', /no function "constructor"/],
    ['?f=integrate&a=0', 'besselJ', /no function "integrate"/],
    ['?f=erf&__proto__=1', 'erf', /erf has no setting "__proto__"/],
    ['?f=erf&axis=y', 'erf', /axis is "y", but must be one of x/],
    ['?f=NormalDistribution&method=sample', 'NormalDistribution', /method is "sample", but must be one of pdf, /],
    [`?f=erf&x=${'1'.repeat(1000)}`, 'erf', /x is longer than 100 characters/],
    ['?f=%E0%A4%A', 'besselJ', /no function/],
  ])('what is wrong is reported, and left out: %#', (address, key, notice) => {
    expect(readAddress(address, entries)).toEqual({
      entry: entry(key),
      fields: {},
      notices: [expect.stringMatching(notice)],
    });
  });
});
