import type { AsyncLocalStorage } from 'node:async_hooks';
import { builtin } from '../platform/node';
import { type Frame, showLocation } from './location';
import { isThenable } from './showValue';

/** What a unit has said of its whereabouts, through `t.context` and `t.checkpoint`. */
export class Trail {
  /** The last checkpoint. Its line is worked out only if it is shown. */
  checkpoint: { text: string; frames(): Frame[] } | undefined;
  /** The context that was set without a function. */
  standing: string | undefined;
  /** Keeps contexts that wait side by side apart. A browser has none, and goes by `#open`. */
  #storage: AsyncLocalStorage<string[]> | undefined;
  #open: string[] = [];
  /** The contexts that an exception has left. */
  #left: { error: unknown; labels: string[] } | undefined;

  /** Calls `work` in a context, which lasts until its promise settles if it gives one. */
  within<Result>(label: string, work: () => Result): Result {
    const hooks = builtin('node:async_hooks');
    this.#storage ??= hooks && new hooks.AsyncLocalStorage();
    const outer = this.#labels();
    const labels = (this.#open = [...outer, label]);
    const leave = <T>(value: T): T => ((this.#open = outer), value);
    const fail = (error: unknown): never => {
      if (!this.#left || this.#left.error !== error) this.#left = { error, labels };
      throw leave(error);
    };
    try {
      const result = this.#storage ? this.#storage.run(labels, work) : work();
      return isThenable(result) ? (result.then(leave, fail) as Result) : leave(result);
    } catch (error) {
      return fail(error);
    }
  }

  /** The lines to add to a failed assertion. */
  contexts(labels = this.#labels()): string {
    return [...(this.standing === undefined ? [] : [this.standing]), ...labels]
      .map((label) => `\n  context: ${label}`)
      .join('');
  }

  /** The lines to add to an exception, or without one to a time-out. */
  whereabouts(thrown?: { error: unknown }): string {
    const labels = !thrown
      ? this.#open
      : this.#left && this.#left.error === thrown.error
        ? this.#left.labels
        : undefined;
    if (!this.checkpoint) return this.contexts(labels);
    const [place] = this.checkpoint.frames();
    const parts = ['last checkpoint', place && showLocation(place), this.checkpoint.text];
    return `${this.contexts(labels)}\n  ${parts.filter(Boolean).join(': ')}`;
  }

  /** Stops tracing, which slows every promise. */
  close(): void {
    this.#storage?.disable();
  }

  #labels(): string[] {
    return this.#storage ? (this.#storage.getStore() ?? []) : this.#open;
  }
}
