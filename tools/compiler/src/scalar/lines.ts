/**
 * Source maps by the line. Text that is copied from a file carries a mark at the start of each line, so the rewriter
 * may cut and join it freely. Expanded code has no marks, and so counts as part of the line of its call.
 */
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type ts from 'typescript';

/** A position between two characters of the private use area, which no source holds. */
const MARK = /\uE000(\d+)\uE001/;

const mark = (position: number): string => `\uE000${position}\uE001`;

/** A part of the file's text, with a mark before the first word of each line that starts in it. */
export function marked(file: ts.SourceFile, start: number, end: number): string {
  return file.text.slice(start, end).replace(/\n */g, (gap, at: number) => gap + mark(start + at + gap.length));
}

export interface Mapped {
  code: string;
  map: { version: 3; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string };
}

/** Takes the marks out of a text, and makes a source map of them. */
export function withSourceMap(text: string, file: ts.SourceFile): Mapped {
  let origin = file.getLineAndCharacterOfPosition(file.getStart());
  const lines = text.split('\n').map((line) => {
    const [start, ...rest] = line.split(MARK);
    const segments: SourceMapSegment[] = [[0, 0, origin.line, origin.character]];
    let code = start;
    for (let i = 0; i < rest.length; i += 2) {
      origin = file.getLineAndCharacterOfPosition(Number(rest[i]));
      if (code.trim() === '') segments.pop();
      segments.push([segments.length > 0 ? code.length : 0, 0, origin.line, origin.character]);
      code += rest[i + 1];
    }
    return { code, segments };
  });
  const mappings = encode(lines.map(({ segments }) => segments));
  return {
    code: lines.map(({ code }) => code).join('\n'),
    map: { version: 3, sources: [file.fileName], sourcesContent: [file.text], names: [], mappings },
  };
}
