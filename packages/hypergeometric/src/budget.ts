/** A bound on the work of one call. It counts operations and not time, so every machine gives the same verdict. */
import { type Exact, numberOf } from './exact/dyadic';

/** With parameters up to this size, a call may take whatever work it needs. */
const ASSURED_TO = 1e3;

/** In units of about a nanosecond. The second is only a guard against a loop without end. */
const LIMITED_WORK = 4.5e7;
const ASSURED_WORK = 4e8;

export class Budget {
  left: number;

  constructor(parameters: readonly Exact[], isAssured = true) {
    const isSmall = parameters.every((x) => Math.abs(numberOf(x)) <= ASSURED_TO);
    this.left = isAssured && isSmall ? ASSURED_WORK : LIMITED_WORK;
  }

  /** Takes so much work from what is left, if there is enough. */
  affords(work: number): boolean {
    if (!(work <= this.left)) return false;
    this.left -= work;
    return true;
  }
}
