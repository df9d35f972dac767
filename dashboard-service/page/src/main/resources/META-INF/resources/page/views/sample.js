// One haul or one transect, to be looked at, and perhaps left out or brought back.
import { query, surveyAddress } from '../addresses.js';
import { request, surveyRoute } from '../api.js';
import { figures } from '../charts/chart.js';
import { seriesOf } from '../charts/series.js';
import { button, el, region } from '../dom.js';
import { leaveOut, undo } from '../forms/corrections.js';
import { covers } from '../survey/changes.js';
import { lengthChart, pooled } from '../survey/drawings.js';
import { changesOf, withdrawalOf } from '../survey/history.js';
import { tableOf } from '../table.js';
import { capital, moment, placeOf, sampleTitle } from '../words.js';
import { outcomeLine } from './parts.js';

const MAX_POINTS = 2000;
const LARGEST_LISTED = 10;
const MAX_INTERVALS = 100_000;

/** @param {Position | null} position */
const positionText = (position) => position && `${position.latitude.toFixed(4)}, ${position.longitude.toFixed(4)}`;

/** @param {number | null} value */
const exact = (value) => value?.toLocaleString('en', { maximumFractionDigits: 3 }) ?? null;

/** @param {Haul} haul @param {Outline} outline @param {string} subject */
function haulBody(haul, outline, subject) {
  const { measurements, densities = [] } = haul;
  const krill = [
    ...measurements.map((each) => [each.lengthMm, each.count * (each.raisingFactor ?? 1)]),
    ...densities.map((each) => [(each.lowerMm + each.upperMm) / 2, each.density]),
  ];
  const around = outline.lengths.filter((each) => each.stratum === haul.stratum && each.leg === haul.leg);
  const weighed = measurements.filter(({ massG }) => massG !== null);
  /** @type {Chart[]} */
  const charts = [
    lengthChart('Lengths', [
      { name: 'This haul', krill, bars: true },
      { name: `All of ${placeOf(haul)}`, krill: pooled(around) },
    ]),
    {
      title: 'Mass at length',
      x: 'Length (mm)',
      y: 'Wet mass (g)',
      series: [seriesOf('Weighed krill', 'dots', 1, weighed, (each) => [each.lengthMm, each.massG])],
    },
  ];
  const measured = measurements.reduce((sum, { count }) => sum + count, 0);
  return [
    tableOf({
      title: 'As stored',
      headings: ['Stratum', 'Date', 'Position', 'Type', 'Volume (m³)', 'Caught', 'Measured'],
      rows: [
        [
          haul.stratum,
          haul.date,
          positionText(haul.position),
          haul.trawlType,
          exact(haul.volumeM3),
          exact(haul.catchCount),
          exact(measured),
        ],
      ],
    }),
    el('div', { class: 'charts' }, figures(charts, subject)),
  ];
}

/** @param {Interval[]} intervals @param {string} subject */
function transectBody(intervals, subject) {
  const isNasc = intervals.some(({ nasc }) => nasc !== null);
  const y = isNasc ? 'NASC (m²/nmi²)' : 'Density (g/m²)';
  const all = intervals.map((each, i) => ({ ...each, place: i + 1, value: isNasc ? each.nasc : each.densityGm2 }));
  /** @param {typeof all} some */
  const largestFirst = (some) => [...some].sort((one, other) => (other.value ?? -1) - (one.value ?? -1));
  // To keep spikes visible, a long transect shows the largest of each few intervals.
  const few = Math.ceil(all.length / MAX_POINTS);
  const drawn = Array.from(
    { length: Math.ceil(all.length / few) },
    (_, i) => largestFirst(all.slice(i * few, (i + 1) * few))[0],
  );
  const chart = {
    title: 'Along the transect',
    note: few > 1 ? `Each point is the largest of ${few} intervals.` : undefined,
    x: 'Interval, counted from the start',
    y,
    whole: true,
    series: [seriesOf('Intervals', 'dots', 1, drawn, (each) => [each.place, each.value])],
  };
  return [
    el('div', { class: 'charts' }, figures([chart], subject)),
    tableOf({
      title: 'The largest intervals',
      headings: ['Counted', 'Its number', 'Time', 'Position', 'Distance (nmi)', y, 'Doubts'],
      rows: largestFirst(all)
        .slice(0, LARGEST_LISTED)
        .map((each) => [
          String(each.place),
          each.interval?.toString() ?? null,
          each.time && moment(each.time),
          positionText(each.position),
          each.distanceNmi,
          each.value,
          each.doubts ?? null,
        ]),
    }),
  ];
}

/** @param {Place} place @returns {Shown} */
export function sampleView({ parameters, refresh }) {
  const [survey, leg, haul, transect, stratum] = ['survey', 'leg', 'haul', 'transect', 'stratum'].map((name) =>
    parameters.get(name),
  );
  const [name, sample] = [survey ?? '', { leg, haul, transect, stratum }];
  const title = capital(sampleTitle(sample));
  const subject = `${name} ${title}`;
  const [content, outcome] = [region(), outcomeLine(refresh)];
  /** @param {Outline} outline */
  const drawn = async (outline) => {
    if (haul) {
      /** @type {Haul[]} */
      const [found] = await request(`${surveyRoute(name)}/hauls?${query({ haul, leg })}`);
      return found ? haulBody(found, outline, subject) : [];
    }
    const count = outline.transects
      .filter((each) => covers(sample, each))
      .reduce((sum, each) => sum + each.intervals, 0);
    if (count > MAX_INTERVALS) return [el('p', {}, `Its ${exact(count)} intervals are too many to draw.`)];
    /** @type {Interval[]} */
    const intervals = await request(
      `${surveyRoute(name)}/transects/${encodeURIComponent(transect ?? '')}?${query({ leg, stratum })}`,
    );
    return intervals.length ? transectBody(intervals, subject) : [];
  };
  /** Ingest gives an earlier revision only whole. @param {Change} exclusion @param {Outline} outline */
  const drawnBefore = async ({ revision }, outline) => {
    if (outline.transects.reduce((sum, each) => sum + each.intervals, 0) > MAX_INTERVALS)
      return [el('p', {}, 'The survey is too large to fetch its earlier records here.')];
    /** @type {{hauls: Haul[], intervals: (Interval & Sample)[]}} */
    const { hauls, intervals } = await request(`${surveyRoute(name)}/records?revision=${revision - 1}`);
    if (haul) return hauls.filter((each) => covers(sample, each)).flatMap((each) => haulBody(each, outline, subject));
    const own = intervals.filter((each) => covers(sample, each));
    return own.length ? transectBody(own, subject) : [];
  };
  /** @param {Change[]} changes */
  const body = async (changes) => {
    /** @type {Outline} */
    const outline = await request(`${surveyRoute(name)}/outline`);
    const standing = await drawn(outline);
    if (standing.length)
      return [
        el(
          'p',
          {},
          button('Leave it out', () => leaveOut(name, sample, outcome.say)),
        ),
        ...standing,
      ];
    const exclusion = changes.findLast(({ leftOut, undone }) => leftOut && !undone && covers(leftOut, sample));
    if (!exclusion)
      return [
        el(
          'p',
          {},
          (await withdrawalOf(name, changes)) ? 'Its survey is withdrawn.' : 'The survey has no such sample now.',
        ),
      ];
    const { actor, time, reason } = exclusion;
    return [
      el(
        'p',
        { class: 'doubt' },
        `It was left out by ${actor} at ${moment(time)}${reason ? `: ${reason}` : ''}. `,
        'It stays out whatever is sent, and is shown as it was then. ',
        button('Bring it back', () => undo(name, exclusion, outcome.say)),
      ),
      ...(await drawnBefore(exclusion, outline)),
    ];
  };
  let shown = -1;
  const update = async () => {
    const changes = await changesOf(name);
    const revision = changes.at(-1)?.revision ?? 0;
    if (revision === shown) return;
    const parts = await body(changes);
    shown = revision;
    content.show(revision, () => parts);
  };
  const back = el('div', { class: 'tools' }, el('a', { href: surveyAddress(name) }, `Survey ${name}`));
  return { title, beside: back, body: el('div', {}, outcome.element, content.element), update };
}
