/** Whether one region's krill could have come from another's (Reid et al. 2002). */
@NullMarked
package io.krillstream.growth.model.comparison;

import org.jspecify.annotations.NullMarked;
