import type { Assertions } from './assertions';

/** What a case, or a fixture, is given to work with. */
export interface TestContext<Value = unknown, Parameter = unknown> {
  /** A failure is logged as a warning, and does not count. */
  readonly warn: Assertions;
  /** A failure counts, and the case goes on. */
  readonly check: Assertions;
  /** A failure counts, and stops the case. */
  readonly require: Assertions;
  /** Counts a failure, and goes on. */
  error(message: string): void;
  /** Counts a failure, and stops the case. */
  fail(message: string): never;
  /** Logs some text. */
  message(text: string): void;
  /** Calls `work`, and adds the label to each failure inside it. Contexts nest. Boost: `BOOST_TEST_CONTEXT`. */
  context<Result>(label: string, work: () => Result): Result;
  /** Adds the label to each failure from here on, until the next such call. */
  context(label: string): void;
  /** Marks this line. An exception or a time-out names the last one that was passed. Boost: `BOOST_TEST_CHECKPOINT`. */
  checkpoint(text?: string): void;
  /** Stops the case, which is then counted apart: it neither passes nor fails. */
  notImplemented(note?: string): never;
  /** Checks `output` against the next part of a pattern file, or under `savePattern` writes it there. Needs Node. */
  matchesPattern(output: string, file: string | URL): boolean;
  /** The value of the nearest fixture. */
  readonly fixture: Value;
  /** The value from the nearest `each`. */
  readonly parameter: Parameter;
  /** The unit's path, such as `suite/case`. */
  readonly path: string;
  /** What followed `--` on the command line. */
  readonly args: readonly string[];
  /** Aborted when this step is stopped from outside, so that what it waits for can be called off. */
  readonly signal: AbortSignal;
}
