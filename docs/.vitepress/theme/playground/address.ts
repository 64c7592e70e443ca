/** The playground's state as the query of its address. Anyone can write an address, so nothing in it is trusted. */
import type { Entry } from '../../../../tools/site/src/entry';

/** The text of each control, by name. */
export type Fields = Record<string, string>;

export interface State {
  readonly entry: Entry;
  readonly fields: Fields;
}

export const METHODS =
  'pdf cdf survival quantile inverseSurvival logPdf logCdf logSurvival hazard cumulativeHazard'.split(' ');

export const LONGEST_TEXT = 100;
const MOST_NOTICES = 5;
const FIRST_SHOWN = 'besselJ';

/** The real arguments. That of a law's method comes after the law's parameters, and is called x. */
export const argumentsOf = ({ kind, parameters }: Entry): string[] =>
  kind === 'law' ? [...parameters, 'x'] : kind === 'complex' ? parameters.slice(0, -1) : parameters;

function fieldsOf(entry: Entry): string[] {
  if (entry.kind === 'complex') return [...argumentsOf(entry), 're', 'im', 'centreRe', 'centreIm', 'halfWidth'];
  return [...argumentsOf(entry), ...(entry.kind === 'law' ? ['method'] : []), 'axis', 'from', 'to'];
}

const quoted = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);

function problemWith(entry: Entry, field: string, text: string): string | undefined {
  if (!fieldsOf(entry).includes(field)) return `${entry.key} has no setting ${quoted(field)}`;
  if (text.length > LONGEST_TEXT) return `${field} is longer than ${LONGEST_TEXT} characters`;
  const choices = { method: METHODS, axis: argumentsOf(entry) }[field];
  if (choices && !choices.includes(text))
    return `${field} is ${quoted(text)}, but must be one of ${choices.join(', ')}`;
  return undefined;
}

/** The fields that an address sets, and a notice for each part of it that was left out. */
export function readAddress(query: string, entries: Entry[]): State & { notices: string[] } {
  const settings = new URLSearchParams(query);
  const named = (key: string): Entry | undefined => entries.find((one) => one.key === key && one.start);
  const key = settings.get('f') ?? FIRST_SHOWN;
  const entry = named(key);
  if (!entry)
    return { entry: named(FIRST_SHOWN)!, fields: {}, notices: [`there is no function ${quoted(key)} to draw`] };
  settings.delete('f');
  const fields: Fields = {};
  const notices = new Set<string>();
  for (const [field, text] of settings) {
    const problem = problemWith(entry, field, text);
    if (!problem) fields[field] = text;
    else if (notices.size < MOST_NOTICES) notices.add(problem);
  }
  return { entry, fields, notices: [...notices] };
}

export function writeAddress({ entry, fields }: State): string {
  const settings = Object.fromEntries(fieldsOf(entry).map((field) => [field, fields[field]]));
  return `?${new URLSearchParams({ f: entry.key, ...settings })}`;
}
