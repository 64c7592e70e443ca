import { scoped } from '../mp/real';
import { Random } from './random';
import { evaluate, type Reference, USUAL_ROWS } from './reference';

const DIGITS = 22;

/** The text of a reference table, which `@sf/tools-testing` reads. Results that overflow are left out. */
export function referenceTable(reference: Reference): string {
  const drawn = Object.entries(reference.regions).flatMap(([region, draw]) => {
    const random = new Random(`${reference.seed ?? reference.name} ${region}`);
    return Array.from({ length: reference.rows ?? USUAL_ROWS }, () => ({ region, args: [draw(random)].flat() }));
  });
  const points = (reference.points ?? []).map((args) => ({ region: 'point', args }));
  // The sign of a zero picks the side of a complex function's cut.
  const show = (x: number): string => (reference.name.startsWith('complex.') && Object.is(x, -0) ? '-0' : String(x));
  const rows = [...drawn, ...points].flatMap(({ region, args }) =>
    scoped(() => {
      const { value, scale } = evaluate(reference, args);
      if (!Number.isFinite(value.toNumber())) return [];
      const expected = value.exponent() < -1200 ? '0' : value.toDecimal(DIGITS);
      return [[region, args.map(show).join(), expected, scale ? Number(scale.toPrecision(4)) : '-'].join('\t')];
    }),
  );
  const limits = `# ${JSON.stringify({ ulps: reference.ulps, promoted: reference.promoted })}`;
  return [limits, 'region\targuments\texpected\tscale', ...new Set(rows), ''].join('\n');
}
