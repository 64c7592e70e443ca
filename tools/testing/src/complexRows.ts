/** How a row of numbers stands for a call of a complex function. Nothing here needs Node or Jest. */

type Complex = { re: number; im: number };

/** An odd one out is a real argument, and comes first. The others are the two parts of each complex argument. */
export function complexArguments(numbers: number[]): (number | Complex)[] {
  const reals = numbers.slice(0, numbers.length % 2);
  const parts = numbers.slice(reals.length);
  return [...reals, ...parts.flatMap((re, i) => (i % 2 ? [] : { re, im: parts[i + 1] }))];
}

/** A row of a reference table starts with the part of the result that it gives: 0 for the real one, or 1. */
export function partOf(f: unknown, [part, ...numbers]: number[], policy?: object): number {
  return (f as (...args: unknown[]) => Complex)(...complexArguments(numbers), policy)[part === 0 ? 're' : 'im'];
}
