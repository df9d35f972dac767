// A form for settings, made from their schemas and defaults. Only what differs from a default is stored.
import { Refusal, request, surveyRoute } from '../api.js';
import { el } from '../dom.js';
import { ALL_SURVEYS, kindTitle, sentence } from '../words.js';
import { fieldOf, labelOf } from './fields.js';

/** @typedef {import('./fields.js').Field} Field */
/** @typedef {{fields: Field[], first: Map<string, HTMLElement[]>}} Gathered */

const SEED = {
  title: 'Seed',
  description: 'Of all random numbers. The same data, settings and seed give the same results.',
};
const KIND_ORDER = [
  'biomass',
  'recruitment',
  'growth',
  'yield',
  'recruitment-series',
  'growth-series',
  'trajectory',
  'compare',
];

/** @param {Json | undefined} value @returns {value is Fields} */
const isSection = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/**
 * The form's sections in order: one for each kind that has defaults in either list.
 *
 * @param {{survey: Fields, analyses: Fields}} defaults from ingest
 * @param {Kind[]} announced
 * @param {boolean} across whether the form is for the results across surveys
 */
export function sectionsOf(defaults, announced, across) {
  const kinds = announced.filter(
    (kind) => (kind.scope === 'acrossSurveys') === across && Object.keys(kind.defaults).length,
  );
  const { seed, ...standard } = across ? defaults.analyses : defaults.survey;
  for (const kind of kinds) standard[kind.kind] ??= kind.defaults;
  const names = new Set([...KIND_ORDER.filter((kind) => kind in standard), ...Object.keys(standard)]);
  const sections = [...names].map((name) => ({
    name,
    schema: kinds.find(({ kind }) => kind === name)?.settingsSchema ?? {},
    standard: /** @type {Fields} */ (standard[name]),
  }));
  return { seed, sections };
}

/**
 * A section's fields, then its subsections. Fields marked x-first go to `gathered`, for the top of the form.
 *
 * @param {string[]} path
 * @param {Schema} schema
 * @param {Fields} standard
 * @param {Json | undefined} stored
 * @param {Gathered} gathered
 * @returns {HTMLElement[]}
 */
function sectionOf(path, schema, standard, stored, gathered) {
  /** @type {[HTMLElement[], HTMLElement[]]} */
  const [own, inner] = [[], []];
  for (const name of new Set([...Object.keys(standard), ...Object.keys(schema.properties ?? {})])) {
    const [described, usual, given] = [
      schema.properties?.[name] ?? {},
      standard[name],
      isSection(stored) ? stored[name] : undefined,
    ];
    if (isSection(usual) && Object.keys(usual).length) {
      const legend = (described.title ?? labelOf(name)) + (described['x-unit'] ? ` (${described['x-unit']})` : '');
      inner.push(
        el(
          'fieldset',
          {},
          el('legend', {}, legend),
          el('small', {}, described.description),
          sectionOf([...path, name], described, usual, given, gathered),
        ),
      );
    } else {
      const field = fieldOf([...path, name], described, usual, given);
      gathered.fields.push(field);
      if (described['x-first']) gathered.first.set(path[0], [...(gathered.first.get(path[0]) ?? []), field.element]);
      else own.push(field.element);
    }
  }
  return [el('div', { class: 'fields' }, own), ...inner];
}

/**
 * Sets the value at a path. An undefined value is removed, with any section that this leaves empty.
 *
 * @param {Fields} section
 * @param {string[]} path
 * @param {Json | undefined} value
 */
export function setOrClear(section, [name, ...rest], value) {
  const inner = isSection(section[name]) ? section[name] : {};
  if (rest.length) setOrClear(inner, rest, value);
  const kept = rest.length ? (Object.keys(inner).length ? inner : undefined) : value;
  if (kept === undefined) delete section[name];
  else section[name] = kept;
}

/**
 * Changes only the edited fields, so that it keeps what others have stored since the form was opened.
 *
 * @param {string} route
 * @param {Field[]} fields
 */
async function save(route, fields) {
  const edits = fields.filter((field) => field.isEdited()).map((field) => ({ ...field, given: field.value() }));
  if (!edits.length) return 'Nothing has been changed.';
  /** @type {Fields} */
  const stored = await request(route);
  edits.forEach(({ path, standard, given }) =>
    setOrClear(stored, path, JSON.stringify(given) === JSON.stringify(standard) ? undefined : given),
  );
  await request(route, {
    method: 'PUT',
    body: JSON.stringify(stored),
    headers: { 'Content-Type': 'application/json' },
  });
  edits.forEach(({ markSaved }) => markSaved());
  return 'Saved. The estimates are being made again.';
}

/** @param {string} survey */
export async function settingsForm(survey) {
  const across = survey === ALL_SURVEYS;
  const route = across ? 'api/analyses' : `${surveyRoute(survey)}/settings`;
  /** @type {[{survey: Fields, analyses: Fields}, Kind[], Fields]} */
  const [defaults, announced, stored] = await Promise.all([
    request('api/defaults'),
    request('api/kinds'),
    request(route),
  ]);
  const { seed, sections } = sectionsOf(defaults, announced, across);
  const seedField = fieldOf(['seed'], SEED, seed, stored.seed);
  /** @type {Gathered} */
  const gathered = { fields: [seedField], first: new Map() };
  const rest = sections.map(({ name, schema, standard }) => {
    const parts = sectionOf([name], schema, standard, stored[name], gathered);
    const changed = parts.reduce((sum, part) => sum + part.querySelectorAll('.changed').length, 0);
    return el('details', {}, el('summary', {}, kindTitle(name), changed > 0 && ` (${changed} changed)`), parts);
  });
  const status = el('span', { role: 'status' });
  const form = el(
    'form',
    { class: 'settings' },
    el('h2', {}, 'The few that matter most'),
    [...gathered.first].map(([name, fields]) =>
      el('fieldset', {}, el('legend', {}, kindTitle(name)), el('div', { class: 'fields' }, fields)),
    ),
    el('h2', {}, 'All the others'),
    rest,
    el('div', { class: 'fields' }, seedField.element),
    el(
      'p',
      { class: 'actions saving' },
      el('button', { class: 'primary' }, 'Save and estimate again'),
      status,
      el('small', {}, 'A bar marks what differs from its default. An empty field means the default.'),
    ),
  );
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    try {
      Object.assign(status, { className: '', textContent: await save(route, gathered.fields) });
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof SyntaxError)) throw error;
      Object.assign(status, { className: 'doubt', textContent: sentence(`not saved: ${error.message}`) });
    }
  });
  return form;
}
