// Describes the marks of a chart.

/**
 * One series of a chart. Items with no value are left out.
 *
 * @template T
 * @param {string} name @param {Series['mark']} mark @param {number} colour @param {T[]} items
 * @param {(item: T, index: number) => [number | string, number | Limits | null | undefined]} point
 * @returns {Series}
 */
export function seriesOf(name, mark, colour, items, point) {
  return {
    name,
    mark,
    colour,
    points: items
      .map(point)
      .flatMap(([x, y]) => (y == null ? [] : [typeof y === 'number' ? [x, y] : [x, y.lower, y.upper]])),
  };
}
