/** Ends the import of a package that was built to call the internals of another at run time. */
export function refuseOldSiblings(name: string): Record<string, never> {
  throw new Error(
    `${name}/internal was imported, as the @sf packages of version 0.1.0 do, and they cannot work with this ${name}. ` +
      'Upgrade each of these that you have installed: @sf/gamma, @sf/bessel, @sf/elliptic, @sf/polynomials, ' +
      '@sf/distributions, @sf/quadrature, @sf/optimize, @sf/testkit.',
  );
}
