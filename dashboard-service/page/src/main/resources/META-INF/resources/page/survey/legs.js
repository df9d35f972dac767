// The order in time of a survey's legs, which its outline gives.
import { byName } from '../words.js';

/** @type {Map<string, (string | null)[]>} */
const legsBySurvey = new Map();

/** @param {Outline} outline */
export const rememberLegs = ({ survey, legs = [] }) => legsBySurvey.set(survey, legs);

/**
 * The earlier leg first. Legs go by name until their survey's outline is known.
 *
 * @param {string} survey @param {string | null} one @param {string | null} other
 */
export function byLeg(survey, one, other) {
  const legs = legsBySurvey.get(survey) ?? [];
  return legs.indexOf(one) - legs.indexOf(other) || byName(one, other);
}
