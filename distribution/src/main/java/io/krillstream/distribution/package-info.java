/** Packs the archives that run with only a JRE. */
@NullMarked
package io.krillstream.distribution;

import org.jspecify.annotations.NullMarked;
