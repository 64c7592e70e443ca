import { show } from '@sf/core/internal';
import { causeOf, writeWhole } from '../platform/files';
import { requireBuiltin } from '../platform/node';
import type { Verdict } from './assertions';
import type { Location } from './location';

/** A pattern file as one unit goes through it. */
interface Pattern {
  name: string;
  /** What the file holds, or in saving, what it is to hold. */
  text: string;
  /** How much has been matched. Undefined after a mismatch, when the rest can no longer be lined up. */
  matched: number | undefined;
  location: Location | undefined;
}

/** Version control and editors change line ends and add byte-order marks, so neither counts. */
const normalised = (text: string): string => text.replace(/^\ufeff/, '').replaceAll('\r\n', '\n');

function placeIn(text: string, offset: number): string {
  const lines = text.slice(0, offset).split('\n');
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

function excerpt(text: string, offset: number): string {
  const start = Math.max(offset - 20, offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1);
  const end = text.indexOf('\n', offset);
  return start >= text.length ? 'nothing more' : show(text.slice(start, end < 0 ? undefined : end + 1));
}

/** The pattern files of one unit. Calls that name the same file go through it in order, and must use it all. */
export class Patterns {
  readonly #open = new Map<string, Pattern>();

  /** @param saved What the run has saved so far, by file. Undefined when it matches and does not save. */
  constructor(private readonly saved: Map<string, string> | undefined) {}

  match(output: string, file: string | URL, location: Location | undefined): Verdict {
    if (typeof output !== 'string' || !file)
      throw new TypeError('matchesPattern: give the text, then the pattern file');
    const name = typeof file === 'string' ? file : requireBuiltin('node:url').fileURLToPath(file.href);
    const path = requireBuiltin('node:path').resolve(name);
    const claim = (): string => `the output matches ${name}`;
    const failure = (...details: string[]): Verdict => ({ holds: false, claim, details });

    let pattern = this.#open.get(path);
    if (!pattern) {
      try {
        const text = this.saved ? '' : normalised(requireBuiltin('node:fs').readFileSync(path, 'utf8'));
        this.#open.set(path, (pattern = { name, text, matched: 0, location }));
      } catch (error) {
        return failure(`it cannot be read: ${causeOf(error)}; --save_pattern=yes writes it`);
      }
    }
    const actual = normalised(output);
    if (this.saved) pattern.text += actual;
    const { text, matched } = pattern;
    if (matched === undefined) return failure('it has already failed to match');
    let same = 0;
    while (same < actual.length && actual[same] === text[matched + same]) same++;
    pattern.matched = same === actual.length ? matched + same : undefined;
    if (same === actual.length) return { holds: true, claim };
    const at = matched + same;
    return failure(
      `they differ at ${placeIn(text, at)}`,
      `pattern: ${excerpt(text, at)}`,
      `output:  ${excerpt(text.slice(0, matched) + actual, at)}`,
    );
  }

  /** At the unit's normal end: saves the files, or fails for each that holds more than was matched. */
  finish(fail: (text: string, location: Location | undefined) => void): void {
    for (const [path, { name, text, matched, location }] of this.#open) {
      if (!this.saved) {
        if (matched === undefined || matched === text.length) continue;
        fail(`the output ends, but ${name} goes on at ${placeIn(text, matched)}: ${excerpt(text, matched)}`, location);
      } else if ((this.saved.get(path) ?? text) !== text) {
        fail(`another test has saved different output to ${name}; give each its own file`, location);
      } else {
        requireBuiltin('node:fs').mkdirSync(requireBuiltin('node:path').dirname(path), { recursive: true });
        writeWhole(path, [text]);
        this.saved.set(path, text);
      }
    }
  }
}
