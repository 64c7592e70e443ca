import { branded } from './branded';
import { showCall } from './show';

/** The base of every error that a policy governs. */
export class MathError extends Error {
  static {
    branded('MathError', this);
  }

  /** The position of the element that failed, when a batch call threw this error. */
  declare index?: number;

  /**
   * @param functionName The public function that was called.
   * @param args Its arguments, without the policy.
   * @param reason The cause and the valid range. The message is the call, followed by this.
   */
  constructor(
    readonly functionName: string,
    readonly args: readonly unknown[],
    reason: string,
  ) {
    super(`${showCall(functionName, args)}: ${reason}`);
  }
}

/** An argument is outside the domain, the result is complex, or an integer was due. */
export class DomainError extends MathError {
  static {
    branded('DomainError', this);
  }
}

/** The argument is a pole or a logarithmic singularity. */
export class PoleError extends DomainError {
  static {
    branded('PoleError', this);
  }
}

/** The result is finite, but too large to represent. */
export class OverflowError extends MathError {
  static {
    branded('OverflowError', this);
  }
}

/** The result is not zero, but rounds to zero. */
export class UnderflowError extends MathError {
  static {
    branded('UnderflowError', this);
  }
}

/** An iteration did not converge, or the work would pass a stated limit. */
export class EvaluationError extends MathError {
  static {
    branded('EvaluationError', this);
  }
}
