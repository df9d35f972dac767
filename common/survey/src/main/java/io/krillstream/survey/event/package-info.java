/** What the services say to each other, and on which topics. */
@NullMarked
package io.krillstream.survey.event;

import org.jspecify.annotations.NullMarked;
