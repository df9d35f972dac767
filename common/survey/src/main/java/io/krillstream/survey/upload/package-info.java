/** What ingest answers to an upload. */
@NullMarked
package io.krillstream.survey.upload;

import org.jspecify.annotations.NullMarked;
