/** The main entry of each family, by the name of its folder. `npm run docs` generates the list. */
export const PACKAGES: Record<string, Record<string, unknown>>;

/** The same for the `/complex` entries. */
export const COMPLEX: Record<string, Record<string, unknown>>;
