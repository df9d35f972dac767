// The addresses of the views.
import { ALL_SURVEYS } from './words.js';

/** @param {Record<string, string | null | undefined>} values */
export const query = (values) =>
  new URLSearchParams(Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : []))).toString();

/** @param {Unit & {kind: string}} result */
export const addressOf = ({ kind, survey, stratum, leg }) =>
  `#/${kind}${survey === ALL_SURVEYS ? '' : `?${query({ survey, stratum, leg })}`}`;

/** @param {string} survey @param {'survey' | 'settings' | 'report'} view */
export const surveyAddress = (survey, view = 'survey') => `#/${view}?${query({ survey })}`;

/** @param {string} survey @param {Sample} sample */
export const sampleAddress = (survey, { haul, transect, stratum, leg }) =>
  `#/sample?${query({ survey, leg, haul, transect, stratum: haul ? null : stratum })}`;
