// A chart's or a map's data as CSV.

const NEEDS_GUARD = /^'*([=+\-@\t\r]|(NA|N\/A|n\/a|#N\/A|NaN|nan|NULL|null|\d+\.0)$)/;

/**
 * Adds an apostrophe to a name that a spreadsheet would run as a formula, or that would be read back as no value or as
 * a number. NameGuard does the same in Java.
 *
 * @param {string} name
 */
export const guard = (name) => (NEEDS_GUARD.test(name) ? `'${name}` : name);

/** @param {Cell} value */
const cell = (value) => (typeof value === 'string' ? `"${guard(value).replaceAll('"', '""')}"` : (value ?? ''));

/** @param {Cell[][]} rows */
export const csvOf = (rows) => `\uFEFF${rows.map((row) => row.map(cell).join(',')).join('\r\n')}\r\n`;
