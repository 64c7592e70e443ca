/**
 * Equality by contents. fast-equals walks the values, follows cycles and pairs the members of sets and maps. It is
 * shown a copy of each object's contents, so that realms, and the kinds of array, make no difference to it.
 */
import { createCustomEqual, type State } from 'fast-equals';
import { isList } from '../accuracy/elements';
import { isPlain, isSamePrototype, tagOf } from './realms';
import { isIterable, showOperand } from './showValue';

/** The keys of a record are steps of a path, such as `.re`. */
type Contents = unknown[] | Set<unknown> | Map<unknown, unknown> | Record<string, unknown>;

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** As in Boost, a comparison with zero takes the tolerance as absolute, since nothing is relatively close to zero. */
function numbersEqual(a: number, b: number, tolerance: number): boolean {
  if (a === b) return true;
  const size = a === 0 || b === 0 ? 1 : Math.min(Math.abs(a), Math.abs(b));
  return (Number.isFinite(a - b) ? Math.abs(a - b) / size : Math.abs(a / size - b / size)) <= tolerance;
}

function kindOf(value: object): 'Set' | 'Map' | 'list' | 'record' {
  const tag = tagOf(value);
  if (tag === 'Set' || tag === 'Map') return tag;
  return isIterable(value) && tag !== 'String' ? 'list' : 'record';
}

/** An array goes with any sequence, and a plain object with any other. Otherwise the classes must agree. */
function areAlike(a: object, b: object): boolean {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  if (kind === 'Set' || kind === 'Map' || (isPlain(a) && isPlain(b))) return true;
  if (kind === 'list' && [a, b].some((list) => isList(list) || 'next' in list)) return true;
  return isSamePrototype(Object.getPrototypeOf(a), Object.getPrototypeOf(b));
}

const stepTo = (key: string | symbol): string =>
  typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${showOperand(key)}]`;

/**
 * What the getters of a class with private fields show of them. Only primitives and typed arrays count, since a getter
 * such as `inverse` could lead on for ever. A getter that gives NaN or throws has no value to show.
 */
function* privateState(value: object): Generator<[string, unknown]> {
  for (let owner = Object.getPrototypeOf(value); owner; owner = Object.getPrototypeOf(owner)) {
    for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (!get || !String(get).includes('.#')) continue;
      try {
        const shown = get.call(value);
        if (ArrayBuffer.isView(shown) || (Object(shown) !== shown && !Number.isNaN(shown))) yield [key, shown];
      } catch {
        continue;
      }
    }
  }
}

/** The properties of an object, and what it holds besides. An instance may hide its state, and then its text tells. */
function recordOf(value: object): Record<string, unknown> {
  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  const tag = tagOf(value);
  if (tag === 'Error') keys.push(...['name', 'message', 'cause', 'errors'].filter((key) => key in value));
  const record = Object.fromEntries(keys.map((key) => [stepTo(key), Reflect.get(value, key)]));
  if (isPlain(value)) return record;
  for (const [key, shown] of privateState(value)) record[stepTo(key)] = shown;
  if (tag === 'Date') {
    // As a bigint, the time is out of the reach of a tolerance.
    record['.getTime()'] = Number.isNaN(Number(value)) ? NaN : BigInt(Number(value));
  } else if (tag === 'Number') {
    record['.valueOf()'] = Number(value);
  } else if (tag.endsWith('ArrayBuffer') || tag === 'DataView') {
    const { buffer = value as ArrayBuffer, byteOffset, byteLength } = value as DataView;
    record['.bytes'] = Array.from(new Uint8Array(buffer, byteOffset, byteLength), BigInt);
  } else if (typeof value.toString === 'function' && !String(value).startsWith('[object ')) {
    record['.toString()'] = String(value);
  }
  return record;
}

/** Pairing members takes quadratic time, so those that a look-up can pair are taken out first. */
function withoutShared<T extends Set<unknown> | Map<unknown, unknown>>(of: T, other: T): T {
  const isShared = (key: unknown): boolean => !isObject(key) && key === key && other.has(key);
  if (of instanceof Map) return new Map([...of.entries()].filter(([key]) => !isShared(key))) as T;
  return new Set([...of].filter((member) => !isShared(member))) as T;
}

const sortedNumbers = (set: Set<unknown>): Float64Array | undefined =>
  [...set].every((member) => typeof member === 'number') ? Float64Array.from(set as Set<number>).sort() : undefined;

type Equals = State<unknown>['equals'];
const at = (a: unknown, b: unknown, state: State<unknown>): boolean => state.equals(a, b, 0, 0, a, b, state);

const walkerOf = (comparison: Comparison): ((a: unknown, b: unknown) => boolean) =>
  createCustomEqual({
    circular: true,
    createInternalComparator:
      (compare): Equals =>
      (a, b, _keyA, _keyB, _parentA, _parentB, state) =>
        comparison.settle(a, b) ?? compare(comparison.contentsOf(a, 0), comparison.contentsOf(b, 1), state),
    createCustomConfig: ({ areSetsEqual, areMapsEqual }) => ({
      areSetsEqual(a, b, state) {
        // In order, numbers are paired in the best way under any tolerance.
        const [x, y] = [sortedNumbers(a), sortedNumbers(b)];
        return x && y ? at(x, y, state) : areSetsEqual(withoutShared(a, b), withoutShared(b, a), state);
      },
      areMapsEqual(a, b, state) {
        const rest = withoutShared(a, b);
        const sharedAgree = [...a].every(([key, value]) => rest.has(key) || at(value, b.get(key), state));
        return sharedAgree && areMapsEqual(rest, withoutShared(b, a), state);
      },
    }),
  });

/** Compares values, with a tolerance for the numbers in them. NaN equals nothing. An iterator is read only once. */
export class Comparison {
  /** One for each side, or an array with a NaN in it would equal itself. */
  readonly #copies = [new Map<object, Contents>(), new Map<object, Contents>()];
  #walk: ReturnType<typeof walkerOf> | undefined;

  constructor(private readonly tolerance: number) {}

  equal(a: unknown, b: unknown): boolean {
    return this.settle(a, b) ?? (this.#walk ??= walkerOf(this))([a], [b]);
  }

  /** The verdict, unless it depends on the contents. */
  settle(a: unknown, b: unknown): boolean | undefined {
    if (typeof a === 'number' && typeof b === 'number') return numbersEqual(a, b, this.tolerance);
    if (!isObject(a) || !isObject(b)) return a === b;
    if (a === b && (kindOf(a) === 'record' ? !isPlain(a) : 'next' in a)) return true;
    return areAlike(a, b) && !this.#isOpaque(a) ? undefined : false;
  }

  contentsOf(value: object, side: 0 | 1): Contents {
    let contents = this.#copies[side].get(value);
    if (contents) return contents;
    const kind = kindOf(value);
    if (kind === 'Set') contents = new Set(value as Set<unknown>);
    else if (kind === 'Map') contents = new Map(value as Map<unknown, unknown>);
    else contents = kind === 'list' ? [...(value as Iterable<unknown>)] : recordOf(value);
    this.#copies[side].set(value, contents);
    return contents;
  }

  /** Where unequal values first differ, and how. Undefined if showing the two says it all. */
  difference(a: unknown, b: unknown): string | undefined {
    const found = this.#search(a, b, '', new Map());
    if (!found || (found.path === '' && !found.reason)) return undefined;
    const { path, pair, reason } = found;
    if (path === '') return reason;
    return `the first difference is at ${path}: ${[pair?.map(showOperand).join(' and '), reason].filter(Boolean).join('; ')}`;
  }

  /** An instance that shows nothing of its state equals only itself. */
  #isOpaque(value: object): boolean {
    if (kindOf(value) !== 'record' || isPlain(value)) return false;
    // Getters can tell two instances apart, but need not show all that is private.
    return Object.keys(this.contentsOf(value, 0)).length === [...privateState(value)].length;
  }

  /** @param seen The pairs that have been entered, which a cycle leads back to. */
  #search(a: unknown, b: unknown, path: string, seen: Map<unknown, unknown>): Difference | undefined {
    const settled = this.settle(a, b);
    if (settled !== undefined) return settled ? undefined : { path, pair: [a, b], reason: whyUnlike(a, b) };
    if (seen.has(a) && seen.get(a) === b) return undefined;
    seen.set(a, b);
    const [x, y] = [this.contentsOf(a as object, 0), this.contentsOf(b as object, 1)];
    if (x instanceof Set)
      return this.equal(a, b) ? undefined : { path, reason: this.#unpaired(x, y as typeof x, 'member') };
    const [left, right] = [entriesOf(x), entriesOf(y)];
    for (const [key, value] of left) {
      const step = Array.isArray(x) || x instanceof Map ? undefined : String(key);
      if (right.has(key) && this.settle(value, right.get(key)) === true) continue;
      const below = path + (step ?? (x instanceof Map ? `.get(${showOperand(key)})` : `[${key}]`));
      const found = right.has(key) && this.#search(value, right.get(key), below, seen);
      if (found) return found;
    }
    if (Array.isArray(x))
      return left.size === right.size ? undefined : { path, reason: `sizes differ: ${left.size} and ${right.size}` };
    if (left.size === right.size && [...left.keys()].every((key) => right.has(key))) return undefined;
    if (x instanceof Map && this.equal(a, b)) return undefined;
    if (x instanceof Map) return { path, reason: this.#unpaired(new Set(left.keys()), new Set(right.keys()), 'key') };
    const key = [...left.keys(), ...right.keys()].find((name) => !left.has(name) || !right.has(name));
    return { path: `${path}${key}`, reason: `only the ${left.has(key) ? 'first' : 'second'} has it` };
  }

  #unpaired(a: Set<unknown>, b: Set<unknown>, noun: string): string {
    const [left, right] = [[...withoutShared(a, b)], [...withoutShared(b, a)]];
    const inFirst = left.findIndex((x) => !right.some((y) => this.equal(x, y)));
    if (inFirst >= 0) return `the ${noun} ${showOperand(left[inFirst])} of the first has no equal in the second`;
    const inSecond = right.findIndex((y) => !left.some((x) => this.equal(x, y)));
    if (inSecond >= 0) return `the ${noun} ${showOperand(right[inSecond])} of the second has no equal in the first`;
    return noun === 'key' ? 'equal keys have different values' : 'equal members occur a different number of times';
  }
}

interface Difference {
  path: string;
  pair?: unknown[];
  reason?: string;
}

function entriesOf(contents: Contents): Map<unknown, unknown> {
  if (contents instanceof Map) return contents;
  return new Map<unknown, unknown>(Array.isArray(contents) ? contents.entries() : Object.entries(contents));
}

/** What sets apart two values that are shown alike. */
function whyUnlike(a: unknown, b: unknown): string | undefined {
  if (showOperand(a) !== showOperand(b)) return undefined;
  if (typeof a === 'number' && typeof b === 'number') return 'NaN equals nothing';
  if (typeof a === 'string' && typeof b === 'string') {
    let same = 0;
    while (a[same] === b[same]) same++;
    return `from character ${same} they are ${[a, b].map((text) => showOperand(text.slice(same, same + 40))).join(' and ')}`;
  }
  if (typeof a !== typeof b) return `their types are ${typeof a} and ${typeof b}`;
  if (!isObject(a) || !isObject(b)) return `they are two different ${typeof a}s`;
  return areAlike(a, b) ? 'they show no contents, so each equals only itself' : 'they are of different classes';
}
