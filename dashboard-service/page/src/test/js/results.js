// Results for the tests. Their labels and messages say nothing, so a function that parsed one would fail.

/** @param {string} name @param {number} value @param {Partial<Headline>} more @returns {Headline} */
export const headline = (name, value, more = {}) => ({
  name,
  label: 'a label',
  value,
  unit: '',
  limits: null,
  uncertainty: 'some limits',
  ...more,
});

/** @param {string} kind @param {Partial<Result>} more @returns {Result} */
export const result = (kind, more = {}) => ({
  kind,
  survey: 'S',
  stratum: null,
  leg: null,
  status: 'estimated',
  reason: null,
  revision: 1,
  headlines: [headline('value', 1)],
  warnings: [],
  provenance: { inputDigest: 'digest', seed: 1, version: 'test' },
  ...more,
});
