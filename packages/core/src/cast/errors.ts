import { branded } from '../policy/branded';
import { show, showCall } from '../policy/show';

/** A value cannot be had as the type asked for. The base of the other cast errors. */
export class BadCast extends Error {
  static {
    branded('BadCast', this);
  }

  /**
   * @param functionName The cast that was called.
   * @param args The value and the type.
   * @param reason The cause and what is valid. The message is the call, followed by this.
   */
  constructor(
    readonly functionName: string,
    readonly args: readonly unknown[],
    reason: string,
  ) {
    super(`${showCall(functionName, args)}: ${reason}`);
  }
}

/** A number is outside the range of the type. */
export class BadNumericCast extends BadCast {
  static {
    branded('BadNumericCast', this);
  }
}

/** A text, taken whole, is not a value of the type. */
export class BadLexicalCast extends BadCast {
  static {
    branded('BadLexicalCast', this);
  }
}

export function unknownType(functionName: string, type: unknown, known: readonly string[]): TypeError {
  return new TypeError(`${functionName}: the type must be one of ${known.join(', ')}, not ${show(type)}`);
}
