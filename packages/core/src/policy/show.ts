/** How error messages print values. */

/** A value as it would be typed in a call. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return value.name || 'f';
  if (typeof value === 'object' && value !== null) return 'length' in value ? '[…]' : '{…}';
  return Object.is(value, -0) ? '-0' : String(value);
}

/** A call as it would be typed, such as `gamma(-1)`. */
export function showCall(functionName: string, args: readonly unknown[]): string {
  return `${functionName}(${args.map(show).join(', ')})`;
}
