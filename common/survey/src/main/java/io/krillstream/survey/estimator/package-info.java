/** What a model implements in order to run in the services and on the command line. */
@NullMarked
package io.krillstream.survey.estimator;

import org.jspecify.annotations.NullMarked;
