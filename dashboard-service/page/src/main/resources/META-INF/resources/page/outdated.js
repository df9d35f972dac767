// Words for the results that await a new fit after an upgrade.

export const OUTDATED =
  'This result rests on an earlier version of Krillstream, and may change. Wait for its new fit before you quote it.';

/** @param {Result[]} results */
export const outdatedOf = (results) => results.filter(({ outdated, status }) => outdated && status !== 'withdrawn');

/** An empty string if there are none. @param {Result[]} results */
export function outdatedNote(results) {
  const { length } = outdatedOf(results);
  if (!length) return '';
  const subject = length === 1 ? '1 result rests' : `${length} results rest`;
  return `${subject} on an earlier version of Krillstream, and may change when fitted again.`;
}
