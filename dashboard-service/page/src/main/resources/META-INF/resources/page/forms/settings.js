// A form for settings, made from their schemas and defaults. Only what differs from a default is stored.
import { request, surveyRoute } from '../api.js';
import { button, el } from '../dom.js';
import { ALL_SURVEYS, kindTitle } from '../words.js';
import { fieldOf, labelOf } from './fields.js';
import { editing, storeAt } from './settings-editing.js';
import { isSection } from './settings-merge.js';

/** @typedef {import('./fields.js').Field} Field */
/** @typedef {{fields: Field[], first: Map<string, HTMLElement[]>}} Gathered */

const SEED = {
  type: 'integer',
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

/** @param {string} survey */
export async function settingsForm(survey) {
  const across = survey === ALL_SURVEYS;
  const store = storeAt(across ? 'api/analyses' : `${surveyRoute(survey)}/settings`);
  /** @type {[{survey: Fields, analyses: Fields}, Kind[], {settings: Fields}]} */
  const [defaults, announced, { settings: stored }] = await Promise.all([
    request('api/defaults'),
    request('api/kinds'),
    store.read(),
  ]);
  const { seed, sections } = sectionsOf(defaults, announced, across);
  const seedField = fieldOf(['seed'], SEED, seed, stored.seed);
  /** @type {Gathered} */
  const gathered = { fields: [seedField], first: new Map() };
  const rest = sections.map(({ name, schema, standard }) => {
    const parts = sectionOf([name], schema, standard, stored[name], gathered);
    const count = el('span', {});
    return { count, fold: el('details', {}, el('summary', {}, kindTitle(name), count), parts) };
  });
  const { fields } = gathered;
  const allToDefaults = button('Use all the defaults', () => fields.forEach((field) => field.useDefault()));
  const showMarks = () => {
    for (const { fold, count } of rest) {
      const differing = fold.querySelectorAll('.changed').length;
      count.textContent = differing ? ` (${differing} changed)` : '';
    }
  };
  const { status, refresh, save, changed, hasUnsaved } = editing(fields, store, showMarks);
  const form = el(
    'form',
    { class: 'settings' },
    el('h2', {}, 'The few that matter most'),
    [...gathered.first].map(([name, first]) =>
      el('fieldset', {}, el('legend', {}, kindTitle(name)), el('div', { class: 'fields' }, first)),
    ),
    el('h2', {}, 'All the others'),
    rest.map(({ fold }) => fold),
    el('div', { class: 'fields' }, seedField.element),
    el('p', {}, el('small', {}, 'A bar marks what differs from its default. An empty field means the default.')),
    el(
      'p',
      { class: 'actions saving' },
      el('button', { class: 'primary' }, 'Save and estimate again'),
      allToDefaults,
      status,
    ),
  );
  form.addEventListener('input', changed);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    save();
  });
  showMarks();
  return { element: form, refresh, hasUnsaved };
}
