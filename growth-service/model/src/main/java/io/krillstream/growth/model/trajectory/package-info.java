/** Growth moult by moult, and the curves that describe it (Candy and Kawaguchi 2006). */
@NullMarked
package io.krillstream.growth.model.trajectory;

import org.jspecify.annotations.NullMarked;
