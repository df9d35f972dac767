/** Checks settings with no model's code: against what the estimators announce, and by asking them. */
@NullMarked
package io.krillstream.ingest.settings;

import org.jspecify.annotations.NullMarked;
