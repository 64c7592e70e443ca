/** A thread that runs terser, beside the compiler. */
import { parentPort } from 'node:worker_threads';
import { minify_sync } from 'terser';

parentPort.on('message', ({ source, options, port }) => {
  const { code, map } = minify_sync(source, options);
  port.postMessage({ code, map });
});
