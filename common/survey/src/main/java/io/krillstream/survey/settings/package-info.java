/** A survey's analysis settings. They live here, not with the models, so that ingest can refuse a mistake at once. */
@NullMarked
package io.krillstream.survey.settings;

import org.jspecify.annotations.NullMarked;
