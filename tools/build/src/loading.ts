/** What keeps a package quick to import: few files, and little text in them. The readable source ships beside it. */
import type { GetManualChunk, OutputPlugin } from 'rollup';
import { minify } from 'terser';

/** Only names and white space change, so the arithmetic stays as it was written. */
export const compacting = (privateNames: string[]): OutputPlugin => ({
  name: 'sf-compacting',
  async renderChunk(source) {
    const regex = new RegExp(`^(?:${privateNames.join('|')})$`);
    const properties = privateNames.length > 0 && { regex, builtins: true };
    const mangle = { toplevel: true, keep_fnames: true, keep_classnames: true, properties };
    // All chunks must agree, and the dollar keeps a short name apart from the fields of a user's subclass.
    const shortened = privateNames.map((name, i) => [`$${name}`, `$${i.toString(36)}`]);
    const nameCache = { props: { props: Object.fromEntries(shortened) } };
    // An uncaught error prints its line, so lines are short.
    const lines = { semicolons: false, max_line_len: 100 };
    const format = { ascii_only: true, preserve_annotations: true, comments: false, ...lines };
    const { code, map } = await minify(source, { compress: false, mangle, format, nameCache, sourceMap: true });
    return { code: code!, map: map as string };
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
