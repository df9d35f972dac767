// The sentences and headings of a survey's page, made from the fields of its results.
import { capital, levelWords, number, percent } from '../words.js';
import { headlineOf } from './main-results.js';

/** @param {Result} result */
export function biomassMeaning({ headlines, warnings }) {
  if (headlines[0].unit === 't') return 'Acoustic biomass and density.';
  return `Tonnes need ${warnings.some(({ code }) => code === 'low_coverage') ? 'more of the track' : 'an area'}.`;
}

/** @param {Result} result */
export function recruitmentMeaning({ headlines, facts }) {
  const age = facts?.recruitAge === undefined ? 'the age of recruits' : `age ${facts.recruitAge}`;
  return `${headlines[0].label} is the share of ${age} among krill of that age or more.`;
}

/** @param {Result} result */
export const growthMeaning = ({ headlines }) => `${capital(headlines[0].label)}.`;

/** The heading of the column for growth. @param {Result[]} results */
export function growthHeading(results) {
  const lengthMm = results.find(({ kind, headlines }) => kind === 'growth' && headlines.length)?.facts?.lengthMm;
  return lengthMm === undefined ? 'Growth' : `Growth at ${lengthMm} mm`;
}

/** The widest limits among the latest leg's results, as distances from the estimate. @param {Result[]} mains */
export function errorOf(mains) {
  /** @param {Result} result */
  const span = ({ headlines: [{ limits }] }) => (limits ? limits.upper - limits.lower : Infinity);
  const { kind, headlines, facts } = mains
    .filter(({ leg }) => leg === mains[0].leg)
    .reduce((one, other) => (span(other) > span(one) ? other : one));
  const [{ value, limits, unit }] = headlines;
  if (!limits) return 'no limits yet';
  /** @param {number} distance */
  const size = (distance) =>
    kind === 'biomass' && value > 0 ? percent(distance / value) : String(Number(Math.max(0, distance).toPrecision(2)));
  const measure = kind === 'growth' ? ` ${unit}` : '';
  const level = facts?.level === undefined ? 'limits' : levelWords(facts.level);
  return `−${size(value - limits.lower)} to +${size(limits.upper - value)}${measure} (${level})`;
}

/** What to sample next, and why. @param {Result} advice one that has headlines */
export function adviceWords(advice) {
  const { nextSample: next, targetCv } = advice.facts ?? {};
  const what = next
    ? `a ${next.sample} in ${next.stratum}${next.leg ? ` on leg ${next.leg}` : ''}.`
    : 'another sample.';
  const cv = headlineOf(advice, 'cv');
  if (!cv) return { what, why: `It has ${number(advice.headlines[0].value)} so far.` };
  const more = headlineOf(advice, 'moreForTarget')?.value;
  const target = targetCv === undefined ? 'the target' : `a CV of ${targetCv}`;
  const outlook =
    more === undefined ? 'The target is out of reach.' : more ? `About ${more} more for ${target}.` : 'Target reached.';
  return { what, why: `CV ${number(cv.value)}. ${outlook}` };
}
