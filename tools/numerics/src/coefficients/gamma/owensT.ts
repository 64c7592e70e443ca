import { range } from '../../fit/chebyshev';
import { constant, table } from '../../fit/source';
import { converge } from '../../mp/iterate';
import { laguerre, legendreP } from '../../mp/polynomials';
import { real, type Real, scoped } from '../../mp/real';

const NODES = 14;

/** The zeros between 0 and `limit`, from the changes of sign on a grid. */
function zeros(f: (x: Real) => Real, slope: (x: Real) => Real, limit: number): Real[] {
  const grid = range(2001).map((i) => (limit * i) / 2000);
  const isPositive = grid.map((x) => scoped(() => f(real(x)).compare(0) > 0));
  const starts = grid.filter((_, i) => i > 0 && isPositive[i] !== isPositive[i - 1]);
  return starts.map((start) => converge(real(start), (x) => f(x).div(slope(x))));
}

export default function (): string {
  const p = (n: number, x: Real): Real => legendreP(n, 0, x, real(1));
  const rest = (x: Real): Real => real(1).sub(x.sqr());
  const pSlope = (x: Real): Real =>
    p(2 * NODES - 1, x)
      .sub(x.mul(p(2 * NODES, x)))
      .mul(2 * NODES)
      .div(rest(x));
  const lSlope = (x: Real): Real => laguerre(NODES - 1, real(1), x).neg();
  const legendre = zeros((x) => p(2 * NODES, x), pSlope, 0.9999).map((x) => [
    x.sqr(),
    pSlope(x).sqr().mul(rest(x)).inv().mul(2),
  ]);
  const decaying = zeros((x) => laguerre(NODES, real(0), x), lSlope, 4 * NODES).map((x) => [
    x.mul(2),
    lSlope(x).sqr().mul(x).inv(),
  ]);
  const rounded = (rule: Real[][]): number[][] => rule.map((row) => row.map((x) => x.toNumber()));
  return [
    constant('RULE_LENGTH', 'The length of each table.', 2 * NODES),
    table(
      'LEGENDRE_RULE',
      `The squares of the positive nodes of Legendre's rule of ${2 * NODES} points, and their weights.`,
      rounded(legendre),
    ),
    table(
      'LAGUERRE_RULE',
      `Twice the nodes of Laguerre's rule of ${NODES} points, and their weights.`,
      rounded(decaying),
    ),
  ].join('\n');
}
