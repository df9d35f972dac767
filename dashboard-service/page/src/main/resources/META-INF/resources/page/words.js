// Numbers, names and warnings as they are shown.

export const ALL_SURVEYS = '*';

/** Doubts in a few words, where their code does not say it well. */
const DOUBTS = new Map([
  ['rival_optimum', 'another answer fits too'],
  ['parameter_on_bound', 'depends on a bound'],
  ['not_converged', 'fit unsettled'],
  ['hidden_component', 'unsupported by the catch'],
  ['groups_out_of_order', 'age groups out of order'],
  ['implausible_mass_law', 'odd masses'],
  ['classes_off_grid', 'biased classes'],
  ['long_interval', 'legs far apart'],
  ['doubtful_members', 'includes doubtful fits'],
  ['age_ambiguous', 'ages uncertain'],
  ['shares_disagree', 'unlike the plain share'],
  ['short_interval', 'legs too close'],
  ['low_coverage', 'barely begun'],
  ['partial_coverage', 'unfinished'],
  ['pooling_matters', 'depends on pooling'],
]);

/** A doubt bears on the number itself. A note says what was assumed or left out. @param {Warning} warning */
export const isDoubt = ({ kind }) => kind !== 'note';

/** The doubts that bear on one headline. @param {Result} result @param {Headline} headline */
export const doubtsOn = ({ warnings }, { name }) =>
  warnings.filter((each) => isDoubt(each) && (!each.figures || each.figures.includes(name)));

/** @param {string[]} codes */
export const doubtsInBrief = (codes) =>
  [...new Set(codes.map((code) => DOUBTS.get(code) ?? code.replaceAll('_', ' ')))].join(', ');

/** @param {{kind: string}} result */
export const isAdvice = ({ kind }) => kind.endsWith('-advice');

const NEGLIGIBLE = 5e-5;
// Intl rounds the decimal digits, as Java does. toPrecision rounds the binary value, and gives 2.67 for 2.675.
const THREE_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 3, useGrouping: false });

/** Three significant digits, and at most four decimals, as Words.figure gives in Java. @param {number} value */
export function number(value) {
  const isWhole = Number.isInteger(value) && Math.abs(value) < 1000;
  const rounded = Math.abs(value) < NEGLIGIBLE ? 0 : Number(THREE_DIGITS.format(value));
  const decimals = isWhole ? 0 : Math.max(0, Math.min(4, 2 - Math.floor(Math.log10(Math.abs(rounded)))));
  return rounded
    .toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
    .replace('-', '−');
}

/** @param {Limits | null | undefined} limits */
export const interval = (limits) => (limits ? `${number(limits.lower)} to ${number(limits.upper)}` : '');

/** @param {string} unit */
export const unitText = (unit) => unit.replace('m2', 'm²').replace('m3', 'm³');

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} text */
export const sentence = (text) => capital(text) + (text.endsWith('.') ? '' : '.');

/** @param {string} kind */
export const kindTitle = (kind) =>
  ({ compare: 'Regional comparison', trajectory: 'Moult trajectory', yield: 'Harvest rate (a scenario)' })[kind] ??
  capital(kind.replace('-', ' '));

/** @param {Unit & {kind: string}} result */
export function resultTitle({ kind, survey, stratum, leg }) {
  const place = `, ${stratum ?? 'whole survey'}${leg === null ? '' : `, leg ${leg}`}`;
  return kindTitle(kind) + (survey === ALL_SURVEYS ? '' : `: ${survey}${isAdvice({ kind }) ? '' : place}`);
}

/** @param {Unit & {kind: string}} result */
export const keyOf = ({ kind, survey, stratum, leg }) => JSON.stringify([kind, survey, stratum, leg]);

/**
 * Names with numbers in their natural order, and no name first.
 *
 * @param {string | null} one
 * @param {string | null} other
 */
export const byName = (one, other) => (one ?? '').localeCompare(other ?? '', 'en', { numeric: true });

/** @param {number} count @param {string} noun */
export const counted = (count, noun, plural = `${noun}s`) =>
  `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;

/** @param {string[]} words */
export const listed = (words) => new Intl.ListFormat('en-GB').format(words);

/** @param {number} share */
export const percent = (share) => `${share > 0 && share < 0.01 ? 'under 1' : Math.round(100 * share)}%`;

/** A confidence level, such as 95% for 0.95. @param {number} level */
export const levelWords = (level) => `${Number((100 * level).toPrecision(4))}%`;

/** @param {string} time */
export const moment = (time) => `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;

/** @param {string} time */
export function ago(time) {
  const minutes = Math.floor((Date.now() - Date.parse(time)) / 60_000);
  if (minutes < 1) return 'just now';
  if (minutes < 120) return `${counted(minutes, 'minute')} ago`;
  return minutes < 48 * 60 ? `${Math.floor(minutes / 60)} hours ago` : `on ${moment(time).slice(0, 10)}`;
}

/** @param {{stratum?: string | null, leg?: string | null}} unit */
export const placeOf = ({ stratum, leg }) => [stratum, leg && `leg ${leg}`].filter(Boolean).join(', ');

/** @param {Sample} sample */
export const sampleTitle = ({ haul, transect, stratum, leg }) =>
  (haul ? `haul ${haul}` : `transect ${transect}`) + (stratum ? ` in ${stratum}` : '') + (leg ? ` on leg ${leg}` : '');

/** Why a result has no estimate. @param {Result} result */
export const absence = ({ status, reason }) =>
  `${{ failed: 'The fit failed', withdrawn: 'Withdrawn' }[status] ?? 'No estimate'}: ${reason}.`;
