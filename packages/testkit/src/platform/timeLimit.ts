import { clearInterval, now, setInterval } from './clock';
import { builtin } from './node';
import type { Watchdog } from './watchdog';

/** How a piece of work ended. */
export type Outcome = { kind: 'done' | 'late' | 'interrupted' } | { kind: 'threw'; error: unknown };

/** Timers overflow above this, some 25 days. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

const LATE = Symbol('late');

let caller: { slot: { work?: () => unknown }; call(timeout: number): unknown } | undefined;

/** Calls `work`, and under Node ends it by force if it has not returned in time. */
function callWithin(milliseconds: number, work: () => unknown): unknown {
  const vm = builtin('node:vm');
  if (!vm) return work();
  if (!caller) {
    const [slot, script] = [vm.createContext({}), new vm.Script('work()', { filename: 'node:time-limit' })];
    caller = { slot, call: (timeout) => script.runInContext(slot, { timeout, displayErrors: false }) };
  }
  caller.slot.work = work;
  try {
    return caller.call(milliseconds);
  } catch (error) {
    if ((error as NodeJS.ErrnoException | null)?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return LATE;
    throw error;
  }
}

/**
 * Runs `work` until it ends, the deadline passes, or `interrupt` is called. Three things hold the deadline: the `vm`
 * module while `work` has not yet returned, a timer while it waits, and the watchdog if it blocks after an `await`.
 *
 * @param deadline On the clock of `now()`; infinite for none.
 * @param enter Wraps the call, outside the reach of the forced stop.
 */
export function runUntil(
  deadline: number,
  watchdog: Watchdog,
  enter: (call: () => unknown, interrupt: () => void) => unknown,
  work: () => unknown,
): Promise<Outcome> {
  return new Promise((resolve) => {
    const milliseconds = Math.max(1, Math.ceil(deadline - now()));
    const limited = milliseconds < LONGEST_TIMER_MS;
    let disarm = (): void => {};
    let ended = false;
    const end = (outcome: Outcome): void => {
      if (ended) return;
      disarm();
      ended = true;
      resolve(outcome.kind === 'done' && now() > deadline ? { kind: 'late' } : outcome);
    };
    try {
      const call = limited ? () => callWithin(milliseconds, work) : work;
      const result = enter(call, () => end({ kind: 'interrupted' }));
      if (result === LATE) return end({ kind: 'late' });
      Promise.resolve(result).then(
        () => end({ kind: 'done' }),
        (error) => end({ kind: 'threw', error }),
      );
    } catch (error) {
      end({ kind: 'threw', error });
    }
    if (!limited || ended) return;
    const remaining = Math.max(1, deadline - now());
    // An interval, because the watchdog may end the very call that a single timer would make.
    const timer = setInterval(() => end({ kind: 'late' }), remaining);
    const release = watchdog.watch(remaining);
    disarm = () => {
      // In this order: once released, the watchdog leaves this thread alone.
      release();
      clearInterval(timer);
    };
  });
}
