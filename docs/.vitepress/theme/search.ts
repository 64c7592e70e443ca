/** Finds functions by what a reader types: a name of ours, a name in another library, or words of the summary. */
import type { Entry } from '../../../tools/site/src/entry';

/** What the calls in the other libraries are named, with and without their modules. */
function otherNames({ kind, names }: Entry): string[] {
  const called = Object.values(names).flatMap((call) => /^[\w.:]+(?=$|\([^()]*\)(?:\[\d\])?$|<)/.exec(call) ?? []);
  // R has four functions for a law, of which the entry shows one.
  const ofR = kind === 'law' && names.R ? [...'dqr'].map((letter) => letter + names.R!.slice(1).split('(')[0]) : [];
  return [...called, ...called.map((name) => name.replace(/^[a-z]+(?:\.|::)/, '')), ...ofR];
}

/** The lower the better, and -1 for no match. */
function rank(entry: Entry, words: string[]): number {
  const text = words.join('');
  const name = entry.name.toLowerCase();
  const all = [entry.key, entry.from, entry.summary, ...Object.values(entry.names)].join(' ').toLowerCase();
  return [
    name === text,
    name === `${text}distribution`,
    otherNames(entry).some((other) => other.toLowerCase() === text),
    name.startsWith(text),
    entry.key.toLowerCase().replace('.', '').includes(text),
    words.every((word) => all.includes(word)),
  ].indexOf(true);
}

/** The entries that match, best first. */
export function search(entries: Entry[], text: string): Entry[] {
  const words = text.toLowerCase().trim().split(/\s+/);
  return entries
    .map((entry) => ({ entry, rank: rank(entry, words) }))
    .filter((match) => match.rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.entry.key.length - b.entry.key.length)
    .map(({ entry }) => entry);
}
