/**
 * Chooses the format of a file, has it read, and holds its records.
 *
 * <p>The packages below are layers, whose order {@code LayersTest} holds. A new format implements {@code FileFormat},
 * and joins the list in {@code SurveyFileReader}.
 */
@NullMarked
package io.krillstream.ingest.formats.internal;

import org.jspecify.annotations.NullMarked;
