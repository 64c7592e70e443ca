import type { Worker } from 'node:worker_threads';
import { now, timeOrigin } from './clock';
import { builtin } from './node';

/** How long after a deadline the main thread has to notice it by itself. */
const GRACE_MS = 100;

/**
 * Node keeps a stack of asynchronous contexts, and aborts if code leaves it unbalanced, as terminated code does.
 * Its handling of an uncaught exception empties that stack; the capture callback keeps listeners from hearing of it.
 */
const UNWIND = `
  process.setUncaughtExceptionCaptureCallback(() => {});
  try { process._fatalException(new Error('time limit')); } finally { process.setUncaughtExceptionCaptureCallback(null); }`;

/**
 * The watching thread, as text so that it needs no file and survives bundling. `watched[0]` names the wait in hand.
 * It is read again once the main thread is paused, so a wait that ends at the last moment is never harmed.
 * `watched[1]` names the last wait that has been ended.
 */
const WATCHER = `
  const { parentPort, workerData: watched } = require('node:worker_threads');
  const { Session } = require('node:inspector');

  async function interrupt(id) {
    const session = new Session();
    const post = (method, params) => new Promise((resolve) => session.post(method, params, resolve));
    session.connectToMainThread();
    const paused = new Promise((resolve) => session.once('Debugger.paused', resolve));
    post('Debugger.enable');
    post('Debugger.pause');
    await paused;
    const stuck = Atomics.load(watched, 0) === id;
    if (stuck) await post('Runtime.evaluate', { expression: ${JSON.stringify(UNWIND)} });
    if (stuck) Atomics.store(watched, 1, id);
    await post('Debugger.resume', { terminateOnResume: stuck });
    session.disconnect();
  }

  let queue = Promise.resolve();
  parentPort.on('message', ({ id, due }) => {
    queue = queue.then(async () => {
      for (let ms = due - performance.timeOrigin - performance.now(); Atomics.wait(watched, 0, id, ms) === 'timed-out'; ms = ${GRACE_MS}) {
        await interrupt(id);
      }
    });
  });`;

/**
 * Ends JavaScript that holds the main thread past a deadline, wherever it was called from. A second thread does it
 * through the inspector, within the process: no port is opened. The heap is untouched, so clean-ups can still run.
 */
export class Watchdog {
  #worker: Worker | undefined;
  #watched: Int32Array | undefined;
  #lastId = 0;

  /** Starts the thread, unless it runs already. Off Node's main thread there is none. */
  start(): void {
    const threads = builtin('node:worker_threads');
    if (this.#worker || !threads?.isMainThread || !process.features.inspector) return;
    this.#watched = new Int32Array(new SharedArrayBuffer(8));
    this.#worker = new threads.Worker(WATCHER, { eval: true, workerData: this.#watched, execArgv: [], env: {} });
    this.#worker.unref();
  }

  /** Watches until the function it returns is called. */
  watch(milliseconds: number): () => void {
    this.start();
    const watched = this.#watched;
    if (!watched) return () => {};
    Atomics.store(watched, 0, ++this.#lastId);
    this.#worker!.postMessage({ id: this.#lastId, due: timeOrigin + now() + milliseconds + GRACE_MS });
    return () => {
      Atomics.store(watched, 0, 0);
      Atomics.notify(watched, 0);
      // Ending a timer's callback upsets Node's count of live timers, and the process could exit before the next.
      if (Atomics.load(watched, 1) !== 0) this.#worker?.ref();
    };
  }

  /** Whether the wait in hand is being ended by force. */
  get isEnding(): boolean {
    const watched = this.#watched;
    return (
      watched !== undefined && Atomics.load(watched, 0) !== 0 && Atomics.load(watched, 0) === Atomics.load(watched, 1)
    );
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = this.#watched = undefined;
    await worker?.terminate();
  }
}
