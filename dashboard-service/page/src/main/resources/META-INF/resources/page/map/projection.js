// A polar stereographic projection of a sphere, turned so that north is up in the middle of what it shows.

const EARTH_KM = 6371;
const RADIANS = Math.PI / 180;
const MIN_SPAN_KM = 40;
const MARGIN = 1.3;

/** @param {number[]} values */
export const rangeOf = (values) =>
  values.reduce(([least, most], value) => [Math.min(least, value), Math.max(most, value)], [Infinity, -Infinity]);

/** An angle from −180 to 180. @param {number} degrees */
export const wrapped = (degrees) => degrees - 360 * Math.round(degrees / 360);

/** @typedef {ReturnType<typeof fitted>} Projection */

/**
 * A projection that fits all these positions on a map of this size.
 *
 * @param {Position[]} positions
 * @param {number} width
 * @param {number} height
 */
export function fitted(positions, width, height) {
  /** @param {(position: Position) => number} value */
  const sum = (value) => positions.reduce((total, position) => total + value(position), 0);
  const pole = sum(({ latitude }) => latitude) > 0 ? 1 : -1;
  const meridian =
    Math.atan2(
      sum(({ longitude }) => Math.sin(longitude * RADIANS)),
      sum(({ longitude }) => Math.cos(longitude * RADIANS)),
    ) / RADIANS;
  /** In km from the pole, with y down the sheet. @param {Position} position */
  const plane = ({ latitude, longitude }) => {
    const radius = 2 * EARTH_KM * Math.tan((45 - Math.max(pole * latitude, -89) / 2) * RADIANS);
    const angle = (longitude - meridian) * RADIANS;
    return [radius * Math.sin(angle), pole * radius * Math.cos(angle)];
  };
  const points = positions.map(plane);
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => rangeOf(points.map((point) => point[axis])));
  const perKm =
    Math.min(width / Math.max(right - left, MIN_SPAN_KM), height / Math.max(bottom - top, MIN_SPAN_KM)) / MARGIN;
  const [middleX, middleY] = [(left + right) / 2, (top + bottom) / 2];
  /** @param {Position} position */
  const place = (position) => {
    const [x, y] = plane(position);
    return [width / 2 + perKm * (x - middleX), height / 2 + perKm * (y - middleY)];
  };
  /** @param {number} across @param {number} down @returns {Position} */
  const positionAt = (across, down) => {
    const [x, y] = [middleX + (across - width / 2) / perKm, middleY + (down - height / 2) / perKm];
    return {
      latitude: pole * (90 - (2 * Math.atan(Math.hypot(x, y) / (2 * EARTH_KM))) / RADIANS),
      longitude: wrapped(meridian + Math.atan2(x, pole * y) / RADIANS),
    };
  };
  const middle = positionAt(width / 2, height / 2);
  // The projection stretches away from the pole, so the scale is true only here.
  const pixelsPerNmi = (1.852 * perKm * 2) / (1 + pole * Math.sin(middle.latitude * RADIANS));
  return { width, height, pole, meridian, middle, pixelsPerNmi, place, positionAt };
}

/**
 * Path data for a line. Points off the sheet move to just beyond its edge, which changes nothing on it.
 *
 * @param {Projection} projection
 * @param {Position[]} line
 */
export function pathOf({ place, width, height }, line, minStep = 0.4) {
  /** @type {number[][]} */
  const kept = [];
  for (const position of line) {
    const [x, y] = place(position);
    const point = [Math.max(-width, Math.min(2 * width, x)), Math.max(-height, Math.min(2 * height, y))];
    const last = kept.at(-1);
    const outside = x < -width / 2 || x > 1.5 * width || y < -height / 2 || y > 1.5 * height;
    if (!last || Math.hypot(point[0] - last[0], point[1] - last[1]) > (outside ? width / 10 : minStep))
      kept.push(point);
  }
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => rangeOf(kept.map((point) => point[axis])));
  const unseen = kept.length < 2 || right < 0 || left > width || bottom < 0 || top > height;
  return unseen ? '' : `M${kept.map((point) => point.map((value) => value.toFixed(1))).join('L')}`;
}

/**
 * A ring whose edges are straight in longitude and latitude, as a stratum's are, in steps short enough to draw.
 *
 * @param {Position[]} ring
 */
export const densified = (ring) =>
  ring.flatMap((to, i) => {
    const from = ring[Math.max(0, i - 1)];
    const run = to.longitude - from.longitude;
    const east = Math.abs(run) === 360 ? run : wrapped(run);
    const steps = Math.ceil(Math.abs(east) / 0.25) || 1;
    return Array.from({ length: steps }, (_, step) => ({
      latitude: from.latitude + ((to.latitude - from.latitude) * (step + 1)) / steps,
      longitude: from.longitude + (east * (step + 1)) / steps,
    }));
  });
