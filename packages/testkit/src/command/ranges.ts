import { InvalidArgumentError } from 'commander';
import { dummyParam, type Param, periodicParam, powerParam, randomParam, toParam } from '../data/params';
import { toList, toNumber } from './flags';

interface RangeKind {
  form: string;
  description: string;
  make(numbers: number[], seed: number): Param;
}

/** The ways to give the values of one argument. */
export const RANGE_KINDS = {
  random: {
    form: 'from,to,count',
    description: 'random points in [from, to)',
    make: ([from, to, count], seed) => randomParam(from, to, count, { seed }),
  },
  periodic: {
    form: 'from,to,count',
    description: 'evenly spaced points in [from, to)',
    make: ([from, to, count]) => periodicParam(from, to, count),
  },
  power: {
    form: 'basis,fromExponent,toExponent',
    description: 'a point near basis + 2^n for each exponent n',
    make: ([basis, from, to], seed) => powerParam(basis, from, to, { seed }),
  },
  values: { form: 'list', description: 'these numbers, with commas between', make: (numbers) => toParam(numbers) },
} satisfies Record<string, RangeKind>;

export type RangeName = keyof typeof RANGE_KINDS;

/** A range as it was typed. It becomes a `Param` once the seed is known. */
export interface RangeText {
  kind: RangeName;
  text: string;
}

/** Reads a range, which may end in `,dummy`. */
export function toRange({ kind, text }: RangeText, seed: number): Param {
  const items = toList(text);
  const dummy = items.at(-1) === 'dummy';
  const numbers = (dummy ? items.slice(0, -1) : items).map(toNumber);
  const { form, make }: RangeKind = RANGE_KINDS[kind];
  if (kind === 'values' ? numbers.length === 0 : numbers.length !== 3) {
    throw new InvalidArgumentError(`It takes ${kind === 'values' ? 'at least one number' : form}.`);
  }
  try {
    return dummy ? dummyParam(make(numbers, seed)) : make(numbers, seed);
  } catch (error) {
    throw new InvalidArgumentError(
      (error as Error).message.replace(/^\w+: (.)/, (_, first: string) => first.toUpperCase()),
    );
  }
}

function problemWith(range: RangeText): string | undefined {
  try {
    toRange(range, 1);
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Asks at the terminal for one range after another. It writes to standard error, as the table may go to the output. */
export async function askForRanges(functionName: string): Promise<RangeText[]> {
  const { confirm, isCancel, note, select, text } = await import('@clack/prompts');
  const output = process.stderr;
  const answer = <T>(value: T): Exclude<T, symbol> => {
    if (isCancel(value)) throw new Error('cancelled; nothing was written');
    return value as Exclude<T, symbol>;
  };
  const kinds = Object.keys(RANGE_KINDS) as RangeName[];
  const options = kinds.map((kind) => ({ value: kind, label: kind, hint: RANGE_KINDS[kind].description }));
  const ranges: RangeText[] = [];
  do {
    const kind = answer(await select({ message: `Argument ${ranges.length + 1} of ${functionName}`, options, output }));
    const validate = (typed = ''): string | undefined => problemWith({ kind, text: typed });
    const message = `${RANGE_KINDS[kind].form} (add ,dummy to leave it out of the rows)`;
    ranges.push({ kind, text: answer(await text({ message, validate, output })).replaceAll(' ', '') });
  } while (answer(await confirm({ message: 'Another argument?', initialValue: false, output })));
  note(ranges.map(({ kind, text }) => `--${kind}=${text}`).join(' '), 'The same as flags', { output });
  return ranges;
}
