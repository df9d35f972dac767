// What every map has: land, a graticule, a scale, and a small globe that shows where it is.
import { fitted, pathOf, rangeOf, wrapped } from './projection.js';
import { INK, label, shape } from './svg.js';

/** @typedef {import('./projection.js').Projection} Projection */

export const SEA = '#eef5fa';
const STEPS_DEGREES = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 30, 60];
export const GLOBE_PIXELS = 58;

/**
 * Leaves out land that circles the opposite pole, as it would fill the whole map.
 *
 * @param {Projection} projection
 * @param {Position[][]} rings
 */
export const coast = (projection, rings, minStep = 0.6) =>
  shape('path', {
    class: 'land',
    d: rings
      .filter(([first]) => projection.pole * first.latitude > -58)
      .map((ring) => pathOf(projection, ring, minStep))
      .filter(Boolean)
      .map((path) => `${path}Z`)
      .join(''),
    fill: '#d9d5c9',
    stroke: '#8a8678',
    'stroke-width': 0.6,
    'fill-rule': 'evenodd',
  });

/** @param {number} from @param {number} to */
const along = (from, to) => Array.from({ length: 241 }, (_, i) => from + ((to - from) * i) / 240);

/** Round values within a range, at most about six. @param {number[]} range */
function ticks([least, most]) {
  const step = STEPS_DEGREES.find((each) => (most - least) / each <= 6) ?? 60;
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** @param {number} value @param {string} sides the letters for below and above zero */
const degrees = (value, sides) => `${Number(Math.abs(value).toFixed(1))}°${sides[value < 0 ? 0 : 1]}`;

/** @param {Projection} projection */
export function graticule(projection) {
  const { width, height, meridian, pole, place, positionAt } = projection;
  /** @param {number[]} point */
  const isWithin = ([x, y]) => x > 2 && x < width - 2 && y > 12 && y < height - 4;
  const border = along(0, 1).flatMap((share) => [
    positionAt(share * width, 0),
    positionAt(share * width, height),
    positionAt(0, share * height),
    positionAt(width, share * height),
  ]);
  const hasPole = isWithin(place({ latitude: 90 * pole, longitude: 0 }));
  const latitudes = rangeOf([...border.map(({ latitude }) => latitude), ...(hasPole ? [90 * pole] : [])]);
  const longitudes = hasPole
    ? [-180, 179]
    : rangeOf(border.map(({ longitude }) => meridian + wrapped(longitude - meridian)));
  const lines = [
    ...ticks(latitudes).map((latitude) => ({
      name: degrees(latitude, 'SN'),
      anchor: 'start',
      line: along(longitudes[0], longitudes[1]).map((longitude) => ({ latitude, longitude })),
    })),
    ...ticks(longitudes).map((longitude) => ({
      name: degrees(wrapped(longitude), 'WE'),
      anchor: 'middle',
      line: along(latitudes[hasPole && pole < 0 ? 1 : 0], latitudes[hasPole && pole < 0 ? 0 : 1]).map((latitude) => ({
        latitude,
        longitude,
      })),
    })),
  ];
  return shape(
    'g',
    { 'font-size': 10 },
    shape('path', {
      d: lines.map(({ line }) => pathOf(projection, line)).join(''),
      fill: 'none',
      stroke: '#b9c7d2',
      'stroke-width': 0.5,
    }),
    lines.flatMap(({ name, anchor, line }) => {
      const start = line.map(place).find(isWithin);
      const isClear =
        start &&
        (anchor === 'start' ? start[1] < height - 20 && start[0] < width - 40 : start[0] > 20 && start[0] < width - 20);
      return isClear ? [label(name, start, { 'text-anchor': anchor, fill: '#55616b' })] : [];
    }),
  );
}

/** The greatest of 1, 2 and 5 times a power of ten that is not above a value. @param {number} value */
export function roundBelow(value) {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((power * ([5, 2].find((each) => each * power <= value) ?? 1)).toPrecision(1));
}

/** The scale bar, drawn below the map so that it hides nothing. @param {Projection} projection @param {number} y */
export function scale({ width, pixelsPerNmi }, y) {
  const nmi = roundBelow(width / 2.5 / pixelsPerNmi);
  const right = 4 + nmi * pixelsPerNmi;
  return shape(
    'g',
    { class: 'scale' },
    shape('path', {
      d: `M4,${y - 4}v4H${right}v-4`,
      fill: 'none',
      stroke: INK,
      'stroke-width': 1.5,
    }),
    label(`${nmi} nmi (${Number((nmi * 1.852).toPrecision(3))} km)`, [right + 6, y + 2]),
  );
}

/** @param {Projection} projection @param {Position[][]} rings */
export function globe({ width, height, pole, middle }, rings) {
  const latitude = pole * Math.min(62, pole * middle.latitude);
  const rim = [-120, -90, 0, 0, 90, 120, 180].map((longitude) => ({ latitude, longitude }));
  const small = fitted(rim, GLOBE_PIXELS, GLOBE_PIXELS);
  const [cx, cy] = small.place(middle);
  const size = { width: GLOBE_PIXELS, height: GLOBE_PIXELS };
  return shape(
    'svg',
    { x: width - GLOBE_PIXELS, y: height + 2, ...size },
    coast(small, rings, 0.9),
    shape('circle', { cx, cy, r: 3, fill: '#d55e00' }),
    shape('rect', { ...size, fill: 'none', stroke: '#b9c7d2' }),
  );
}
