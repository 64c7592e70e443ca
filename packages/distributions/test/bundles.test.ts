import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { exportsOf } from '@sf/tools-testing';
import { buildSync } from 'esbuild';
import { CASES, construct, FIGURES, make, NAMES, POINT_METHODS, sf } from './laws';

const DERIVED = ['truncate', 'mixture', 'locationScale'];

/** By the name of the export. One build makes them all, and so parses the package once. */
const bundles = {};

beforeAll(() => {
  const names = [...NAMES.map((name) => `${name}Distribution`), 'Distribution', ...DERIVED];
  const folder = mkdtempSync(join(tmpdir(), 'sf-bundles-'));
  const entry = JSON.stringify(join(__dirname, '../dist/index.js'));
  const entryPoints = names.map((name) => join(folder, `${name}.js`));
  names.forEach((name, i) => writeFileSync(entryPoints[i], `export { ${name} } from ${entry};`));
  const options = {
    bundle: true,
    minify: true,
    format: 'cjs',
    write: false,
    outdir: join(folder, 'out'),
    tsconfigRaw: {},
  };
  for (const { path, text } of buildSync({ entryPoints, ...options }).outputFiles)
    bundles[basename(path, '.js')] = text;
  rmSync(folder, { recursive: true });
}, 120_000);

/** The result of every method, or the name of its error. The last arguments are beyond any quick tier. */
function resultsOf(law) {
  const calls = [
    ...POINT_METHODS.flatMap((method) => [0.3, 1, 1e-300].map((x) => () => law[method](x))),
    ...FIGURES.map((method) => () => law[method]()),
    () => [...law.batch.cdf(Array.from({ length: 9 }, (_, i) => i / 4))],
  ];
  return calls.map((call) => {
    try {
      return call();
    } catch (error) {
      return error.name;
    }
  });
}

describe.each(NAMES)('a bundle of %s', (name) => {
  let text;
  beforeAll(() => (text = bundles[`${name}Distribution`]));

  test('holds no other law', () => {
    // Each law has its name in a string, for its errors.
    expect(NAMES.filter((other) => text.includes(`"${other}Distribution"`))).toEqual([name]);
  });

  test('has all that its methods need', () => {
    const Law = exportsOf(text)[`${name}Distribution`];
    const args = Object.values(CASES[name].named);
    expect(resultsOf(construct(Law, name, args))).toEqual(resultsOf(make(name, ...args)));
  });
});

test("a bundle of the base class gives a user's law its defaults", () => {
  const { Distribution } = exportsOf(bundles.Distribution);
  class Ramp extends Distribution {
    constructor() {
      super({ name: 'Ramp', parameters: {}, support: [0, 1] });
    }
    density = (x) => 2 * x;
    tail = (x, side) => (side < 0 ? x * x : 1 - x * x);
    moments = () => ({ mean: 2 / 3, variance: 1 / 18, skewness: -0.4 * Math.SQRT2, kurtosisExcess: -0.6 });
  }
  expect(new Ramp().quantile(0.09)).toBeWithinUlps(0.3, 4);
  expect(new Ramp().entropy()).toBeCloseTo(0.5 - Math.LN2, 13);
});

test('only a bundle of a stable law holds its tables', () => {
  // Packed tables are the only long strings, and those of one stable law are in no other bundle.
  const stringsOf = (text) => text.match(/"(?:[^"\\ ]|\\.){2500,}"/g) ?? [];
  for (const name of ['Holtsmark', 'Landau', 'MapAiry', 'SasPoint5']) {
    const others = Object.entries(bundles).filter(([other]) => other !== `${name}Distribution`);
    const tables = stringsOf(bundles[`${name}Distribution`]).filter(
      (table) => !bundles.NoncentralTDistribution.includes(table),
    );
    expect(tables.length).toBeGreaterThanOrEqual(3);
    expect(others.filter(([, text]) => tables.some((table) => text.includes(table))).map(([other]) => other)).toEqual(
      [],
    );
  }
});

test.each(DERIVED)('a bundle of %s holds no law, and takes those of another bundle', (name) => {
  expect(NAMES.filter((other) => bundles[name].includes(`"${other}Distribution"`))).toEqual([]);
  const law = make('Normal', 0, 1);
  const args = name === 'mixture' ? [[law], [1]] : [law, 0.25, 2];
  expect(resultsOf(exportsOf(bundles[name])[name](...args))).toEqual(resultsOf(sf[name](...args)));
});
