/** The estimate as users see it: its figures, plots, headlines and doubts. Not a public interface. */
@NullMarked
@RecordBuilder.Include(value = BiomassEstimate.class, packagePattern = "@")
@RecordBuilder.Options(
        builderMode = RecordBuilder.BuilderMode.STAGED,
        addStaticBuilder = false,
        enableWither = false,
        enableGetters = false)
package io.krillstream.biomass.model.internal.summary;

import io.krillstream.biomass.model.BiomassEstimate;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.NullMarked;
