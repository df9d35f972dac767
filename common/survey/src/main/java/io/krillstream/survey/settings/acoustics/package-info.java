/** The parts of the biomass settings that follow CCAMLR's procedure. */
@NullMarked
package io.krillstream.survey.settings.acoustics;

import org.jspecify.annotations.NullMarked;
