// The map of a survey: its strata, its hauls, and the density along its track.
import { frame } from '../charts/frame.js';
import { number } from '../words.js';
import { coast, globe, GLOBE_PIXELS, graticule, roundBelow, scale, SEA } from './basemap.js';
import { land } from './land.js';
import { densified, fitted, pathOf, rangeOf } from './projection.js';
import { INK, label, PAPER, shape } from './svg.js';

/** @typedef {import('./projection.js').Projection} Projection */

const [BLUE, ORANGE, GREEN] = ['#0072b2', '#d55e00', '#00684c'];
const KEY_PIXELS = GLOBE_PIXELS + 2;
const LARGEST_RADIUS = 10;

/**
 * Gives a mark a tooltip, and if it has an address, opens that on a click.
 *
 * @param {SVGElement} mark
 * @param {string} name
 * @param {string} [address]
 */
function named(mark, name, address) {
  mark.append(shape('title', {}, name));
  if (address) {
    mark.classList.add('opens');
    mark.addEventListener('click', () => (location.hash = address));
  }
  return mark;
}

/** @param {number[]} at */
const triangle = ([x, y]) =>
  shape('path', {
    class: 'haul',
    d: `M${x.toFixed(1)},${(y - 4.5).toFixed(1)}l4,7h-8z`,
    fill: PAPER,
    stroke: ORANGE,
    'stroke-width': 1.4,
  });

/** @param {number[]} at @param {number} share of the greatest density */
const bubble = ([cx, cy], share) =>
  shape('circle', { class: 'density', cx, cy, r: LARGEST_RADIUS * Math.sqrt(share), fill: BLUE, 'fill-opacity': 0.45 });

/**
 * A stratum's name stands above its outline, or else above its samples.
 *
 * @param {Projection} projection
 * @param {Mapped['strata']} strata
 */
const strataNames = ({ place }, strata) =>
  strata.flatMap(({ name, rings, samples }) => {
    const points = (rings.length ? rings.flat() : samples).map(place);
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => rangeOf(points.map((point) => point[axis])));
    const text = name.length > 24 ? `${name.slice(0, 23)}…` : name;
    const at = [(left + right) / 2, rings.length ? Math.min(top + 14, bottom) : top - 9];
    return points.length ? [label(text, at, { 'text-anchor': 'middle', 'font-weight': 'bold', fill: GREEN })] : [];
  });

/** @param {Mapped} mapped @param {number} most density @param {number} y */
function key({ hauls, tracks }, most, y) {
  /** @type {[string, (at: number[]) => SVGElement][]} */
  const entries = [];
  if (hauls.length) entries.push(['Haul', triangle]);
  if (tracks.length) entries.push(['Track', ([x]) => shape('path', { d: `M${x - 8},${y}h16`, stroke: BLUE })]);
  for (const density of most > 0 ? [roundBelow(most / 10), roundBelow(most)] : [])
    entries.push([`${density.toLocaleString('en')} g/m²`, (at) => bubble(at, density / most)]);
  let x = 12;
  return entries.flatMap(([text, mark]) => {
    const parts = [mark([x, y]), label(text, [x + 13, y + 4])];
    x += 30 + 6 * text.length;
    return parts;
  });
}

/** @param {Mapped} mapped @returns {Cell[][]} */
function rowsOf({ strata, tracks, hauls, densities }) {
  /** @param {string} what @param {string} name @param {Position} at @param {number | null} density */
  const row = (what, name, at, density = null) => [what, name, at.latitude, at.longitude, density];
  return [
    ['what', 'name', 'latitude', 'longitude', 'density_g_per_m2'],
    ...hauls.map(({ name, position }) => row('haul', name, position)),
    ...densities.map(({ name, position, densityGm2 }) => row('density', name, position, densityGm2)),
    ...tracks.flatMap(({ name, line }) => line.map((at) => row('track', name, at))),
    ...strata.flatMap(({ name, rings }) => rings.flat().map((at) => row('stratum', name, at))),
  ];
}

/**
 * The map with its caption, or nothing if there is no position to show.
 *
 * @param {Mapped} mapped
 * @param {string} subject
 */
export function mapFigure(mapped, subject, width = 560, height = 360) {
  const { title, tracks, hauls, densities } = mapped;
  const strata = mapped.strata.map((each) => ({ ...each, rings: each.rings.map(densified) }));
  const positions = [
    ...[...hauls, ...densities].map(({ position }) => position),
    ...tracks.flatMap(({ line }) => line),
    ...strata.flatMap(({ rings }) => rings.flat()),
  ];
  if (!positions.length) return null;
  const projection = fitted(positions, width, height);
  const most = rangeOf([0, ...densities.map(({ densityGm2 }) => densityGm2)])[1];
  const [below, beside] = [shape('g', {}), shape('g', {})];
  const sheet = shape(
    'svg',
    { width, height },
    shape('rect', { width, height, fill: SEA }),
    below,
    graticule(projection),
    strata.map(({ rings }) =>
      shape('path', {
        class: 'stratum',
        d: rings.map((ring) => pathOf(projection, ring)).join(''),
        fill: 'none',
        stroke: GREEN,
        'stroke-width': 1.2,
      }),
    ),
    tracks.map(({ name, line, address }) =>
      named(
        shape('path', { d: pathOf(projection, line), fill: 'none', stroke: BLUE, 'stroke-width': 0.9 }),
        `Transect ${name}`,
        address,
      ),
    ),
    densities
      .filter(({ densityGm2 }) => densityGm2 > 0)
      .sort((one, other) => other.densityGm2 - one.densityGm2)
      .map(({ name, position, densityGm2, address }) =>
        named(
          bubble(projection.place(position), densityGm2 / most),
          `Transect ${name}: ${number(densityGm2)} g/m²`,
          address,
        ),
      ),
    hauls.map(({ name, position, address }) => named(triangle(projection.place(position)), `Haul ${name}`, address)),
    strataNames(projection, strata),
    shape('rect', { width, height, fill: 'none', stroke: INK }),
  );
  const whole = shape(
    'svg',
    {
      class: 'map',
      viewBox: `0 0 ${width} ${height + KEY_PIXELS}`,
      role: 'img',
      'aria-label': `${title}: a map. The CSV button gives the positions.`,
      'font-family': 'sans-serif',
      'font-size': 11,
    },
    shape('rect', { width, height: height + KEY_PIXELS, fill: PAPER }),
    sheet,
    key(mapped, most, height + 17),
    scale(projection, height + 46),
    beside,
  );
  land().then(
    (rings) => {
      below.append(coast(projection, rings));
      beside.append(globe(projection, rings));
    },
    () => below.append(label('The coastline could not be loaded', [8, 16])),
  );
  const note = `${mapped.lacking ?? ''} Polar stereographic; the scale is true in the middle. Coast: Natural Earth.`;
  return frame({ title, note }, subject, whole, {
    svg: () => new XMLSerializer().serializeToString(whole),
    rows: () => rowsOf(mapped),
  });
}
