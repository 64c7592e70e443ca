/** Knows the units and types that may stand in a line of their own, under the names of a table. */

const PREFIXED = '[yzafpnuµμmcdhkMGT]?(?:m|g|s|A|K|mol|cd|Hz|N|Pa|J|W|Wh|C|V|F|Ω|[Oo]hm|S|T|H|[Ll]|eV|bar|rad|sr|B|M)';
const PLAIN =
  'h|d|hr|yr|min|sec|deg ?[CFK]?|°[CFK]?|%|‰|ppm|ppb|dB|in|ft|mi|mph|kph|lb|oz|psi|atm|rpm|mmHg|Å|px|[$€£]|USD|EUR|1';
const WORDS =
  '(?:milli|centi|kilo|micro|nano)?(?:met(?:er|re)|second|gram|volt|lit(?:er|re))s?|(?:minute|hour|day|year|degree|radian|count|ulp|unit)s|' +
  'inch(?:es)?|feet|kelvin|celsius|percent|unitless|dimensionless|none|a\\.u\\.|<?(?:dbl|int|chr)>?|double|float\\d*|int\\d*|real|numeric';

const SYMBOL = new RegExp(`^(?:${PREFIXED}|${PLAIN})(?:\\^?-?\\d|[⁻¹²³]+)?$`);
const WORD = new RegExp(`^(?:${WORDS})$`, 'i');

/** Whether a cell is a unit, such as `m/s`, anything in brackets, or part of a rule. */
export function isUnit(cell: string): boolean {
  if (/^(?:\(.*\)|\[.*\]|[-=_:+]+)$/.test(cell) || SYMBOL.test(cell)) return true;
  return cell.split(/[/*· ]/).every((factor) => SYMBOL.test(factor) || WORD.test(factor));
}
