/** Runs every workload on the built packages, and watches its WebAssembly. Nothing is timed. */
import { built } from '@sf/tools-testing';
import { columnAddress } from '../../../packages/core/src/batch/format';
import { callsOf } from '../src/calls';
import { draw } from '../src/inputs';
import { WORKLOADS } from '../src/workloads';

/** Which workloads are due on the vector path, if they have a batch form. */
const DUE = [
  ({ law, args }) => !law && args.length === 1,
  ({ name }) => /^(gamma(P|Q|Lower|Upper)|ibetac?|bessel[JYIK])$/.test(name),
  ({ family }) => family === 'elliptic' || family === 'polynomials',
  ({ family, label }) => family === 'closed-form laws' && !/InverseGaussian.*quantile/.test(label),
  ({ family }) => family === 'stable laws',
  ({ label }) => /^(Hyperexponential(?!.*quantile)|DiscreteUniform|(SkewNormal|VonMises).*[pP]df)/.test(label),
  // The program of that quantile would take a bundle of Student's law over its limit.
  ({ family, label }) => family === 'gamma and beta laws' && !/^StudentT.*quantile/.test(label),
];

/** The share of a row's elements that the scalar call may have to redo. */
const FEW = 0.05;

/** Rows that are due, but have more than a few redone. A row that is mended fails until it is taken off this list. */
const OFTEN_REDONE = ['Beta(0.5, 0.7).quantile(0..1)', 'Gamma(0.6, 2).quantile(0..1)'];

const COUNT = 600;

/** The lanes that WebAssembly has given a number for. */
let served = 0;

const { Instance } = WebAssembly;
beforeAll(() => {
  WebAssembly.Instance = function (module, imports) {
    const { exports } = new Instance(module, imports);
    const run = (count) => {
      const mayBeNaN = exports.m(count);
      const results = new Float64Array(imports.m.m.buffer, columnAddress(0, count), count);
      served += results.filter((y) => !Number.isNaN(y)).length;
      return mayBeNaN;
    };
    return { exports: { m: run } };
  };
});
afterAll(() => void (WebAssembly.Instance = Instance));

const ROWS = WORKLOADS.map((workload) => {
  const batches = workload.law ? {} : built(workload.package, 'batch');
  return { ...workload, ...callsOf(workload, draw(workload.args, COUNT), built(workload.package), batches) };
}).filter(({ batch }) => batch);

const DUE_ROWS = ROWS.filter((row) => DUE.some((isDue) => isDue(row)));

function shareRedone({ batch }) {
  served = 0;
  batch(new Float64Array(COUNT));
  return 1 - served / COUNT;
}

test.each(ROWS.filter(({ name }) => name !== 'StudentizedRangeDistribution'))(
  '$label has the bits of the scalar call',
  ({ scalar, batch, columns }) => {
    const out = new Float64Array(COUNT);
    batch(out);
    const differing = Array.from(out, (y, i) => ({ y, args: columns.map((column) => column[i]) })).filter(
      ({ y, args }) => Number.isNaN(y) || !Object.is(y, scalar(...args)),
    );
    expect(differing.slice(0, 3)).toEqual([]);
  },
);

test.each(DUE_ROWS.filter(({ label }) => !OFTEN_REDONE.includes(label)))('$label is on the vector path', (row) => {
  expect(shareRedone(row)).toBeLessThanOrEqual(FEW);
});

test('the list of rows that are often redone is up to date', () => {
  const stillRedone = (label) => DUE_ROWS.some((row) => row.label === label && shareRedone(row) > FEW);
  expect(OFTEN_REDONE.filter((label) => !stillRedone(label))).toEqual([]);
});
