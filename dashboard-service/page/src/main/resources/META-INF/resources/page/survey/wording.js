// The sentences and headings of a survey's page, made from the fields of its results.
import { capital, levelWords, number, percent, sentence } from '../words.js';
import { headlineOf, leadOf } from './main-results.js';

/** Why its first figure is withheld, or an empty string. @param {Result} result */
export const withheldWords = ({ stratum, headlines: [{ label, withheld }] }) =>
  withheld ? sentence(`${stratum ? `in ${stratum}, ` : ''}${label} is withheld: ${withheld}`) : '';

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
  const span = (result) => {
    const { limits } = leadOf(result);
    return limits ? limits.upper - limits.lower : Infinity;
  };
  const given = mains.filter((each) => each.leg === mains[0].leg && !leadOf(each).withheld);
  if (!given.length) return 'withheld';
  const { kind, headlines, facts } = given.reduce((one, other) => (span(other) > span(one) ? other : one));
  const { value, limits, unit } = leadOf({ headlines });
  if (!limits || value === null) return 'no limits yet';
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
  const cv = headlineOf(advice, 'cv')?.value;
  if (cv == null) return { what, why: `It has ${advice.headlines[0].value} so far.` };
  const more = headlineOf(advice, 'moreForTarget')?.value;
  const target = targetCv === undefined ? 'the target' : `a CV of ${targetCv}`;
  const outlook =
    more === undefined ? 'The target is out of reach.' : more ? `About ${more} more for ${target}.` : 'Target reached.';
  return { what, why: `CV ${number(cv)}. ${outlook}` };
}
