import { range } from '../../fit/chebyshev';
import { toPair } from '../../fit/rounding';
import { constant, table } from '../../fit/source';
import { airyZero } from '../../mp/besselZeros';
import { pi, real } from '../../mp/real';

const TABULATED = 24;

const zeros = (key: 'ai' | 'bi'): number[][] =>
  range(TABULATED / 4).map((line) => range(4, 4 * line + 1).map((m) => airyZero(key, real(m)).toNumber()));

export default function (): string {
  return [
    constant('TABULATED', 'How many zeros each table has.', TABULATED),
    table('AI_ZEROS', 'The first zeros of Ai, correctly rounded.', zeros('ai')),
    table('BI_ZEROS', 'The first zeros of Bi, correctly rounded.', zeros('bi')),
    constant('LOG_THREE_HALVES_PI', 'ln(3π/2).', toPair(pi().mul(1.5).log())),
    constant('TWO_THIRDS', '⅔.', toPair(real(2).div(3))),
  ].join('\n');
}
