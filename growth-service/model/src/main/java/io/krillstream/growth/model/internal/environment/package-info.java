/** The environment of a survey and stratum, from station values and CTD casts. */
@NullMarked
package io.krillstream.growth.model.internal.environment;

import org.jspecify.annotations.NullMarked;
