import { toPair } from '../../fit/rounding';
import { constant } from '../../fit/source';
import { airy } from '../../mp/besselAiry';
import { real } from '../../mp/real';

export default function (): string {
  const { ai, aiPrime } = airy(real(0));
  return [constant('AI_AT_ZERO', 'Ai(0).', toPair(ai)), constant('AI_PRIME_AT_ZERO', 'Ai′(0).', toPair(aiPrime))].join(
    '\n',
  );
}
