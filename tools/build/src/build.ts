import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { Compiler } from '@sf/tools-compiler';
import { rollup, type OutputOptions, type RollupOptions } from 'rollup';
import { compiling } from './compiling';
import { declarationFile, declaring } from './declarations';
import { type Entries, readEntries } from './entries';
import { compacting, sharedChunk } from './loading';
import { isInternalEntry, linkingToMain, OWN_MAIN, resolving } from './siblings';
import { thinned } from './sourceMaps';
import { vendoring } from './vendor';

/** File name to contents. */
type Files = Map<string, string>;

const isDependency = (id: string): boolean => /^[@\w]/.test(id) && !isAbsolute(id) && !isInternalEntry(id);

function output(format: 'es' | 'cjs', extension: string): OutputOptions {
  return {
    format,
    entryFileNames: `[name].${extension}`,
    chunkFileNames: `[name]-[hash].${extension}`,
    paths: { [OWN_MAIN]: format === 'es' ? './index.js' : './index.cjs' },
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    externalLiveBindings: false,
    interop: 'auto',
  };
}

const DECLARATIONS: OutputOptions = {
  ...output('es', 'd.ts'),
  chunkFileNames: ({ name }) => `${name.replace(/\.d$/, '')}-[hash].d.ts`,
};

async function bundle(options: RollupOptions, outputs: OutputOptions[]): Promise<Files> {
  const build = await rollup({
    external: isDependency,
    ...options,
    treeshake: { moduleSideEffects: 'no-external' },
    onwarn: (warning, warn) => (warning.code === 'UNUSED_EXTERNAL_IMPORT' ? undefined : warn(warning)),
  });
  const files: Files = new Map();
  for (const format of outputs) {
    for (const chunk of (await build.generate(format)).output) {
      if (chunk.type !== 'chunk') continue;
      files.set(chunk.fileName, chunk.code);
      if (chunk.map) files.set(`${chunk.fileName}.map`, thinned(chunk.map));
    }
  }
  await build.close();
  return files;
}

/** Declarations for `require` are those for `import`, with the chunks' CommonJS names. */
function commonJsDeclarations(declarations: Files): Files {
  return new Map(
    [...declarations].map(([name, text]) => [
      name.replace(/\.ts$/, '.cts'),
      text.replace(/(from '\.\/[^']+)\.js'/g, "$1.cjs'"),
    ]),
  );
}

/** Replaces the folder's contents file by file, so that a reader never meets a half-written one. */
function replaceContents(folder: string, files: Files): void {
  mkdirSync(folder, { recursive: true });
  const stale = readdirSync(folder).filter((name) => !files.has(name) && !name.endsWith('.tmp'));
  for (const [name, text] of files) {
    const temporary = resolve(folder, `${name}.${process.pid}.tmp`);
    writeFileSync(temporary, text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
    renameSync(temporary, resolve(folder, name));
  }
  for (const name of stale) rmSync(resolve(folder, name), { recursive: true, force: true });
}

/** Writes `dist/`: each entry of the manifest as ESM, as CommonJS and as declarations for both. */
async function buildPackage(folder: string, compiler: Compiler): Promise<void> {
  const { libraries, programs, apart, vendored, compact, privateNames } = readEntries(folder);
  const input = { ...libraries, ...programs };
  const vendor = vendoring(vendored);
  const external = (id: string, importer?: string): boolean => isDependency(id) && !vendor.covers(id, importer);
  const resolver = resolving(compiler, folder);
  const plugins = [...vendor.plugins, resolver, compiling(compiler, compact ? resolve(folder) : undefined)];
  // A package with programs is a tool, whose stack traces matter more than a millisecond.
  const isLibrary = Object.keys(programs).length === 0;
  const formats = [output('es', 'js'), output('cjs', 'cjs')].map((format) => ({
    ...format,
    dir: resolve(folder, 'dist'),
    sourcemap: true,
    ...(isLibrary && { plugins: [compacting(privateNames)], manualChunks: sharedChunk }),
  }));
  const [code, declarations]: Files[] = [new Map(), new Map()];
  for (const isApart of Object.keys(apart).length > 0 ? [false, true] : [false]) {
    const chosen = (entries: Entries): Entries =>
      Object.fromEntries(Object.entries(entries).filter(([name]) => name in apart === isApart));
    const linking = isApart ? [linkingToMain(compiler, folder)] : [];
    const outputs = isApart ? formats.map((format) => ({ ...format, manualChunks: undefined })) : formats;
    const options = { input: chosen(input), external, plugins: [...linking, ...plugins] };
    for (const [name, text] of await bundle(options, outputs)) code.set(name, text);
    const typed = Object.entries(chosen(libraries)).map(([name, file]) => [name, declarationFile(file)]);
    const types = { input: Object.fromEntries(typed), plugins: declaring(compiler, [...linking, resolver]) };
    for (const [name, text] of await bundle(types, [DECLARATIONS])) declarations.set(name, text);
  }
  replaceContents(resolve(folder, 'dist'), new Map([...code, ...declarations, ...commonJsDeclarations(declarations)]));
}

/** Packages that are built together share the reading and compiling of their source. Each comes out as it would alone. */
export async function buildPackages(folders: string[]): Promise<void> {
  const entries = folders
    .map(readEntries)
    .flatMap(({ libraries, programs }) => Object.values({ ...libraries, ...programs }));
  const compiler = new Compiler(entries);
  // While one package waits for the minifier, another is compiled.
  const waiting = [...folders];
  const work = async (): Promise<void> => {
    while (waiting.length > 0) await buildPackage(waiting.shift()!, compiler);
  };
  await Promise.all([work(), work()]);
}
