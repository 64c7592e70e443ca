/** Markup that is ready to write. Anything else that goes into an element is text, and is escaped. */
export interface Markup {
  readonly markup: string;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** XML has no way at all to write most control characters, or half a surrogate pair. */
const UNWRITABLE = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

function escape(text: string): string {
  return text.replace(UNWRITABLE, '\ufffd').replace(/[&<>"']/g, (character) => ENTITIES[character]);
}

/** An element, with text or with other elements inside. Attributes that are undefined are left out. */
export function element(
  name: string,
  attributes: Record<string, string | number | undefined>,
  content: string | readonly Markup[] = [],
): Markup {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escape(String(value))}"`,
  );
  const start = `<${name}${written.join('')}`;
  if (!Array.isArray(content)) return { markup: `${start}>${escape(String(content))}</${name}>` };
  if (content.length === 0) return { markup: `${start}/>` };
  return { markup: `${start}>\n${content.map(({ markup }) => markup).join('\n')}\n</${name}>` };
}
