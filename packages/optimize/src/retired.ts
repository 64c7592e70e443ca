/** What `@sf/optimize/internal` resolves to in the built package. No release has imported it at run time. */
function refuse(): never {
  throw new Error('@sf/optimize/internal exists only in the source. Import from @sf/optimize.');
}

export const refused = refuse();
