/** The figures and headlines that users see of a growth fit. */
@NullMarked
@RecordBuilder.Include(value = GrowthEstimate.class, packagePattern = "@")
@RecordBuilder.Options(
        useImmutableCollections = true,
        addStaticBuilder = false,
        enableWither = false,
        enableGetters = false)
package io.krillstream.growth.model.internal.summary;

import io.krillstream.growth.model.GrowthEstimate;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.NullMarked;
