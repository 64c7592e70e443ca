import { geometricPieces, piecewiseSource } from '../../fit/piecewise';
import { toPair } from '../../fit/rounding';
import { constant } from '../../fit/source';
import { dilog } from '../../mp/integrals';
import { pi, withPrecision } from '../../mp/real';

const TABLE_FROM = -8;
const TABLE_TO = 0.75;

export default function (): string {
  return withPrecision(192, () =>
    [
      constant('DILOG_AT_ONE', 'π²/6.', toPair(pi().sqr().div(6))),
      constant('TABLE_FROM', 'Where the table starts.', TABLE_FROM),
      constant('TABLE_TO', 'Where it ends.', TABLE_TO),
      piecewiseSource({
        name: 'DILOG',
        about: 'Li₂(x), with rows by 1 - x.',
        f: (x) => dilog(x),
        partition: geometricPieces([1 - TABLE_TO, 1 - TABLE_FROM], (u) => 1 - u),
        degree: 10,
        bits: 57,
      }),
    ].join('\n'),
  );
}
