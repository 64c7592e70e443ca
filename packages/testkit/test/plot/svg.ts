/** The texts of an SVG document. */
export const labels = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);

/** For each path whose tag starts with the pattern: its pieces, each a list of points in pixels. */
export const shapes = (svg, pattern) =>
  [...svg.matchAll(new RegExp(`${pattern} d="M([^"]*)"`, 'g'))].map(([, data]) =>
    data.split('M').map((piece) => piece.split('L').map((point) => point.split(' ').map(parseFloat))),
  );
