// A survey's hauls and transects, each with a link to its own view.
import { sampleAddress } from '../addresses.js';
import { el } from '../dom.js';
import { longTable } from '../table.js';
import { byName, moment } from '../words.js';
import { byLeg } from './legs.js';

/** @param {string} survey @returns {(one: Sample, other: Sample) => number} */
const inOrder = (survey) => (one, other) =>
  byLeg(survey, other.leg ?? null, one.leg ?? null) ||
  byName(other.haul ?? other.transect ?? null, one.haul ?? one.transect ?? null);

/** The latest come first. @param {string} survey */
export function sampleTables(survey) {
  /** @param {Sample} sample */
  const link = (sample) => el('a', { href: sampleAddress(survey, sample) }, sample.haul ?? sample.transect);
  const hauls = longTable(
    'Hauls',
    ['Haul', 'Leg', 'Stratum', 'Date', 'Measured', 'Mean (mm)'],
    (/** @type {Outline['hauls'][0]} */ each) => [
      link(each),
      each.leg,
      each.stratum,
      each.date,
      each.measured.toLocaleString('en'),
      each.meanLengthMm,
    ],
    (each) => [each.haul, each.stratum, each.date],
  );
  const transects = longTable(
    'Transects',
    ['Transect', 'Leg', 'Stratum', 'Start', 'Intervals', 'Mean NASC'],
    (/** @type {Outline['transects'][0]} */ each) => [
      link(each),
      each.leg,
      each.stratum,
      each.start && moment(each.start),
      each.intervals.toLocaleString('en'),
      each.meanNasc,
    ],
    (each) => [each.transect, each.stratum, each.start],
  );
  /** @param {Outline} outline */
  const show = (outline) => {
    hauls.show([...outline.hauls].sort(inOrder(survey)));
    transects.show([...outline.transects].sort(inOrder(survey)));
  };
  return { element: el('div', { class: 'charts' }, hauls.element, transects.element), show };
}
