/** Source maps that lead from each piece of built code to its line of TypeScript. */
import { posix } from 'node:path';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { SourceMap } from 'rollup';

const isTable = (source: string): boolean => source.includes('/generated/');

/** A package ships its own source beside `dist/`, but not that of a sibling, which a user may have in another version. */
const isShipped = (source: string): boolean => source.startsWith('../src/');

/** A name for a source from elsewhere that holds no trace of how the workspace is installed. */
const foreignName = (source: string): string =>
  posix.join('compiled-in', source.replace(/^.*node_modules\/|^(?:\.\.\/)+/, ''));

/** The text of a map with one segment for each run of code from the same line, and none for tables. */
export function thinned(map: SourceMap): string {
  const kept = new Map<number, number>();
  const lines = decode(map.mappings).map((segments) => {
    const line: SourceMapSegment[] = [];
    for (const [column, source, row = 0, start = 0] of segments) {
      const last = line.at(-1);
      if (source === undefined || isTable(map.sources[source])) continue;
      if (!kept.has(source)) kept.set(source, kept.size);
      if (last?.[1] !== kept.get(source) || last?.[2] !== row) line.push([column, kept.get(source)!, row, start]);
    }
    return line;
  });
  const sources = [...kept.keys()].map((index) => ({ name: map.sources[index], text: map.sourcesContent?.[index] }));
  return JSON.stringify({
    version: 3,
    file: map.file,
    sources: sources.map(({ name }) => (isShipped(name) ? name : foreignName(name))),
    sourcesContent: sources.map(({ name, text }) => (isShipped(name) ? null : text)),
    names: [],
    mappings: encode(lines),
  });
}
