import { nextTurn, type Stray, Strays } from '../platform/strays';
import { runUntil } from '../platform/timeLimit';
import { Watchdog } from '../platform/watchdog';
import type { TestContext } from './context';
import { createContext, type Step } from './createContext';
import { framesOf, originOf } from './location';
import type { UnitRecord } from './record';
import { showValue } from './showValue';
import { Stop } from './stop';

interface Running {
  record: UnitRecord;
  /** Stops waiting for the step, unless it has ended. */
  interrupt(): void;
}

/** Calls into test code, one step at a time, and puts whatever goes wrong on the record of the unit that caused it. */
export class Steps {
  readonly #strays = new Strays<Running>();
  readonly #watchdog = new Watchdog();
  #latest: Running | undefined;
  #waiting = false;

  /** Runs one step. Returns false if the deadline passed. */
  async run(
    step: Omit<Step, 'signal' | 'pending'>,
    deadline: number,
    work: (t: TestContext) => unknown,
  ): Promise<boolean> {
    // A forced stop drops every promise job in the queue, so those of a host runner get to finish first.
    if (deadline < Infinity) await nextTurn();
    const { record } = step;
    const controller = new AbortController();
    const pending: Promise<unknown>[] = [];
    const t = createContext({ ...step, signal: controller.signal, pending });
    const running: Running = { record, interrupt() {} };
    this.#latest = running;
    this.#waiting = true;
    const outcome = await runUntil(
      deadline,
      this.#watchdog,
      (call, interrupt) => {
        running.interrupt = interrupt;
        return this.#strays.own(running, call);
      },
      () => Promise.resolve(work(t)).then(() => Promise.all(pending)),
    );
    this.#waiting = false;
    if (outcome.kind === 'threw') this.#blame(record, outcome.error, '');
    if (outcome.kind !== 'done') this.#strays.own(running, () => controller.abort(new Stop()));
    await nextTurn();
    return outcome.kind !== 'late';
  }

  /** Pays for the means of a forced stop now, rather than out of a unit's time. */
  prepareTimeLimit(): void {
    this.#watchdog.start();
  }

  /** Takes on uncaught exceptions and unhandled rejections, until the function it returns is called. */
  catchStrays(fallback: UnitRecord): () => void {
    return this.#strays.listen((stray) => this.#onStray(stray, fallback));
  }

  async close(): Promise<void> {
    this.#strays.close();
    await this.#watchdog.close();
  }

  #blame(record: UnitRecord, error: unknown, prefix: string): void {
    if (error instanceof Stop || (error as Error | null)?.cause instanceof Stop) return;
    const text = prefix + showValue(error) + record.trail.whereabouts({ error });
    record.log('exception', text, originOf(error, record.unit.location), framesOf((error as Error | null)?.stack));
    record.end('aborted');
  }

  #onStray(stray: Stray, fallback: UnitRecord): void {
    // A forced stop that lands in a promise hook comes here as an exception, and V8 crashes if its value is read.
    if (stray.kind === 'exception' && this.#watchdog.isEnding) return;
    const running = (stray.kind === 'stall' ? undefined : this.#strays.owner) ?? this.#latest;
    const record = running?.record ?? fallback;
    if (stray.kind !== 'stall') {
      this.#blame(record, stray.error, stray.kind === 'rejection' ? 'unhandled rejection: ' : 'uncaught: ');
    } else if (this.#waiting) {
      record.log('systemError', `it waits for a promise that nothing is left to settle${record.trail.whereabouts()}`);
      record.end('aborted');
    }
    // What the step waits for may now never come.
    running?.interrupt();
  }
}
