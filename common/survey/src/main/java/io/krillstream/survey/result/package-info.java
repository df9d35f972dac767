/** The envelope that every estimate travels in: the same on a topic, over REST and from the command line. */
@NullMarked
package io.krillstream.survey.result;

import org.jspecify.annotations.NullMarked;
