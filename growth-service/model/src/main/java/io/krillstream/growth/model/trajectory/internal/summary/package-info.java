/** The trajectories, curves and tables that users see. */
@NullMarked
package io.krillstream.growth.model.trajectory.internal.summary;

import org.jspecify.annotations.NullMarked;
