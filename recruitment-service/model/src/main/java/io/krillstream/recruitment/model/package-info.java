/** Proportional recruitment from density at length (de la Mare 1994). */
@NullMarked
package io.krillstream.recruitment.model;

import org.jspecify.annotations.NullMarked;
