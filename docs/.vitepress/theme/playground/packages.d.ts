/** The main entry of each family, by the name of its folder. `npm run docs` generates the list. */
export const PACKAGES: Record<string, Record<string, unknown>>;
