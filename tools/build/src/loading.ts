/** What keeps a package quick to import: few files, and little text in them. The readable source ships beside it. */
import { once } from 'node:events';
import { MessageChannel, Worker } from 'node:worker_threads';
import type { GetManualChunk, OutputPlugin } from 'rollup';
import type { MinifyOptions } from 'terser';

let minifier: Worker | undefined;

/** Minifies in a second thread, which keeps the process alive only while an answer is awaited. */
async function minify(source: string, options: MinifyOptions): Promise<{ code: string; map: string }> {
  minifier ??= new Worker(new URL('../bin/minify.js', import.meta.url));
  const { port1, port2 } = new MessageChannel();
  minifier.unref();
  minifier.postMessage({ source, options, port: port2 }, [port2]);
  const [result] = await once(port1, 'message');
  port1.close();
  return result;
}

/** Only names and white space change, so the arithmetic stays as it was written. */
export const compacting = (privateNames: string[]): OutputPlugin => ({
  name: 'sf-compacting',
  renderChunk(source) {
    const regex = new RegExp(`^(?:${privateNames.join('|')})$`);
    const properties = privateNames.length > 0 && { regex, builtins: true };
    const mangle = { toplevel: true, keep_fnames: true, keep_classnames: true, properties };
    // All chunks must agree, and the dollar keeps a short name apart from the fields of a user's subclass.
    const shortened = privateNames.map((name, i) => [`$${name}`, `$${i.toString(36)}`]);
    const nameCache = { props: { props: Object.fromEntries(shortened) } };
    // An uncaught error prints its line, so lines are short.
    const lines = { semicolons: false, max_line_len: 100 };
    const format = { ascii_only: true, preserve_annotations: true, comments: false, ...lines };
    return minify(source, { compress: false, mangle, format, nameCache, sourceMap: true });
  },
});

/** Every module that more than one entry reaches goes into a single file. */
export const sharedChunk: GetManualChunk = (id, { getModuleInfo }) => {
  const importers = new Set([id]);
  for (const module of importers) for (const importer of getModuleInfo(module)!.importers) importers.add(importer);
  const entries = [...importers].filter((module) => getModuleInfo(module)!.isEntry && !module.endsWith('retired.ts'));
  const isMainOnly = entries.length === 2 && entries.every((entry) => /(?:index|batch)\.ts$/.test(entry));
  return entries.length > 1 && !isMainOnly && !getModuleInfo(id)!.isEntry ? 'shared' : undefined;
};
