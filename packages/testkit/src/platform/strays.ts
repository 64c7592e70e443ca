import { setImmediate, setTimeout } from './clock';
import { builtin } from './node';

/** What can go wrong outside any call that the runner waits for. */
export type Stray = { kind: 'exception' | 'rejection'; error: unknown } | { kind: 'stall' };

interface BrowserEvents {
  addEventListener?(type: string, listener: (event: BrowserEvent) => void): void;
  removeEventListener?(type: string, listener: (event: BrowserEvent) => void): void;
}

interface BrowserEvent {
  error?: unknown;
  reason?: unknown;
  preventDefault(): void;
}

/** Hears of uncaught exceptions and unhandled rejections, and traces each to the owner whose code began it. */
export class Strays<Owner> {
  readonly #storage = ((hooks) => hooks && new hooks.AsyncLocalStorage<Owner>())(builtin('node:async_hooks'));

  /** Calls `work`. Under Node, whatever it schedules is known as `owner`'s. */
  own<T>(owner: Owner, work: () => T): T {
    return this.#storage ? this.#storage.run(owner, work) : work();
  }

  /** The owner of the code that is running now, if known. */
  get owner(): Owner | undefined {
    return this.#storage?.getStore();
  }

  /** Listens until the function it returns is called. */
  listen(report: (stray: Stray) => void): () => void {
    if (!this.#storage) return listenInBrowser(report);
    const listeners = Object.entries({
      uncaughtException: (error: unknown) => report({ kind: 'exception', error }),
      unhandledRejection: (error: unknown) => report({ kind: 'rejection', error }),
      // Nothing is left that could settle the promise being waited for. The immediate keeps Node going.
      beforeExit: () => setImmediate(report, { kind: 'stall' }),
    });
    for (const [event, listener] of listeners) process.on(event, listener);
    return () => listeners.forEach(([event, listener]) => process.off(event, listener));
  }

  /** Stops tracing, which slows every promise. The next `own` starts it again. */
  close(): void {
    this.#storage?.disable();
  }
}

function listenInBrowser(report: (stray: Stray) => void): () => void {
  const scope = globalThis as BrowserEvents;
  const listener = (event: BrowserEvent): void => {
    event.preventDefault();
    report('reason' in event ? { kind: 'rejection', error: event.reason } : { kind: 'exception', error: event.error });
  };
  const types = ['error', 'unhandledrejection'];
  for (const type of types) scope.addEventListener?.(type, listener);
  return () => types.forEach((type) => scope.removeEventListener?.(type, listener));
}

/** Resolves once rejections that are already unhandled have been reported. */
export async function nextTurn(): Promise<void> {
  if (typeof setImmediate === 'function') return new Promise((resolve) => setImmediate(resolve));
  // A browser reports them in a task of their own, queued behind the first timer.
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setTimeout(resolve));
}
