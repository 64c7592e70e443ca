import type { RealFunction } from '../../fit/chebyshev';
import { constant, type Data } from '../../fit/source';
import { doubleAtZero } from '../../fit/zeros';
import { trigamma } from '../../mp/gamma';
import { real, type Real } from '../../mp/real';

/** Beyond the zeros next to this pole, no double has |ln Γ| below 1e-12. */
const LAST_POLE = 8;
const DIGAMMA_ZEROS = 16;

/** Keeps a bracket clear of the poles. */
const CLEARANCE = 1e-9;

const headAndTail = (x: Real): { hi: number; lo: number } => ({ hi: x.toNumber(), lo: x.sub(x.toNumber()).toNumber() });

function expansion(f: RealFunction, derivative: RealFunction, below: number, above: number): Data {
  const centre = doubleAtZero(f, below + CLEARANCE, above - CLEARANCE);
  const [x, step] = [real(centre), 2 ** -60];
  const change = derivative(x.add(step)).sub(derivative(x.sub(step)));
  return {
    centre,
    value: headAndTail(f(x)),
    slope: headAndTail(derivative(x)),
    curvature: change.div(4 * step).toNumber(),
  };
}

export default function (): string {
  const digamma: RealFunction = (x) => x.apply('digamma');
  // There are two zeros between each pair of poles from -2 on, with the least |Γ| between them.
  const ofLogGamma = Array.from({ length: 2 * (LAST_POLE - 2) + 1 }, (_, i) => {
    const pole = -2 - (i >> 1);
    const turn = doubleAtZero(digamma, pole - 1 + CLEARANCE, pole - CLEARANCE);
    const [below, above] = i % 2 === 0 ? [turn, pole] : [pole - 1, turn];
    return expansion((x) => x.lgamma(), digamma, below, above);
  });
  const ofDigamma = Array.from({ length: DIGAMMA_ZEROS }, (_, i) => expansion(digamma, trigamma, -i - 1, -i));
  const ofEi = expansion(
    (x) => x.apply('eint'),
    (x) => x.exp().div(x),
    0.25,
    0.5,
  );
  const about = 'to second order, about the double nearest to';
  return [
    constant('LOG_GAMMA_ZEROS', `ln|Γ| ${about} each of its first negative zeros.`, ofLogGamma),
    constant('DIGAMMA_ZEROS', `ψ ${about} each of its first zeros.`, [
      expansion(digamma, trigamma, 1, 2),
      ...ofDigamma,
    ]),
    constant('EI_ZEROS', `Ei ${about} its zero.`, [ofEi]),
  ].join('\n');
}
