import { geometricPieces, piecewiseSource } from '../../fit/piecewise';
import { constant } from '../../fit/source';
import { modified } from '../../mp/bessel';
import { real, withPrecision } from '../../mp/real';

const TABLE_TO = 750;
const SERIES_TO = 1 / 8;

function tables(n: number): string[] {
  return [
    piecewiseSource({
      name: `I${n}_SCALED`,
      about: `exp(-x) I${n}(x), with rows by x + 1.`,
      f: (x) => (x.compare(0) === 0 ? real(1 - n) : withPrecision(128, () => modified(real(n), x, -1)[0])),
      partition: geometricPieces([1, TABLE_TO + 1], (u) => u - 1),
      degree: 11,
      bits: 56,
    }),
    piecewiseSource({
      name: `K${n}_SCALED`,
      about: `exp(x) K${n}(x).`,
      f: (x) => withPrecision(128, () => modified(real(n), x, 1)[1]),
      partition: geometricPieces([SERIES_TO, TABLE_TO]),
      degree: 11,
      bits: 56,
    }),
  ];
}

export default function (): string {
  return [
    constant('TABLE_TO', 'Where the tables end. Beyond, I has overflowed and K has rounded to zero.', TABLE_TO),
    constant('K_TABLE_FROM', 'Where the tables of K start.', SERIES_TO),
    ...tables(0),
    ...tables(1),
  ].join('\n');
}
