import { Call, ieee, type Scaled } from '@sf/core/internal';
import { checkedResult } from './degree';
import { exactDegreeLimit } from './recurrences/exact';

/**
 * Evaluates a polynomial whose parameters are infinite or outside the range of orthogonality.
 * @param range The parameters for which every degree is served, for the error message.
 */
export function outsideOrthogonality(call: Call, range: string, exact: () => Scaled): number {
  const [n, ...args] = call.args as number[];
  const infinities = args.filter((x) => !Number.isFinite(x)).length;
  if (infinities > 1) return call.domainError('at most one argument may be infinite');
  const limit = exactDegreeLimit(...args);
  if (n > limit)
    return call.evaluationError(
      `the degree n is above the limit of ${limit} for these arguments; higher ones need ${range}`,
    );
  return checkedResult(infinities === 0 ? call : new Call(call.name, call.args, ieee), exact());
}
