/** What the index and the playground know of a function. The browser loads this file too. */

/** In the order in which the index shows them. */
export const LIBRARIES = ['Boost', 'SciPy', 'NumPy', 'R', 'Excel', 'stdlib', 'jstat'] as const;

export type Names = Partial<Record<(typeof LIBRARIES)[number], string>>;

export interface Entry {
  /** Its name, after `complex.` if it is from such an entry. */
  readonly key: string;
  readonly name: string;
  readonly family: string;
  /** What to import it from. */
  readonly from: string;
  /** A method is a tool such as an integrator, whose error depends on what it is given. */
  readonly kind: 'real' | 'complex' | 'law' | 'method';
  readonly parameters: string[];
  /** The first sentence of the doc comment. */
  readonly summary: string;
  /** In TeX. */
  readonly formula?: string;
  /** What the formula calls the parameters. */
  readonly symbols?: string;
  readonly domain?: string;
  /** In ulps. */
  readonly bound?: string;
  readonly names: Names;
  /** How the other libraries differ. */
  readonly note?: string;
  /** If the playground can draw it, a value of each real parameter to start from. */
  readonly start?: number[];
}
