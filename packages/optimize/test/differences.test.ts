import { forAll, logUniform, uniform } from '@sf/tools-testing';
import { FiniteDifferences } from '../src/differences/gradient';

const { cos, exp, log, sin } = Math;

function gradientOf(f, point, lower = -Infinity) {
  const x = Float64Array.from(point);
  const domain = { lower: x.map(() => lower), upper: x.map(() => Infinity), valueAt: f, probe: f };
  const out = new Float64Array(x.length);
  new FiniteDifferences(domain, x.length).gradient(x, f(x), out);
  expect([...x]).toEqual(point);
  return out;
}

const unit = logUniform(1e-16, 1e16);

forAll('each step follows its own variable', [unit, unit, unit, uniform(0.5, 1.2)], (u, v, size, t) => {
  const [first, second] = gradientOf(([a, b]) => size * (sin(a / u) + log(b / v)), [t * u, t * v]);
  expect(first).toBeWithinRelative((size * cos(t)) / u, 1e-8);
  expect(second).toBeWithinRelative(size / (t * v), 1e-8);
});

forAll('a variable at 0 has its size found, also at a bound', [logUniform(1e-12, 1e12)], (u) => {
  for (const lower of [-Infinity, 0])
    expect(gradientOf(([a]) => exp(a / u), [0], lower)[0]).toBeWithinRelative(1 / u, 1e-3);
});
