/** The figures and headlines that users see of a fitted mixture. */
@NullMarked
@RecordBuilder.Include(value = RecruitmentEstimate.class, packagePattern = "@")
@RecordBuilder.Options(
        builderMode = RecordBuilder.BuilderMode.STAGED,
        addStaticBuilder = false,
        enableWither = false,
        enableGetters = false)
package io.krillstream.recruitment.model.internal.summary;

import io.krillstream.recruitment.model.RecruitmentEstimate;
import io.soabase.recordbuilder.core.RecordBuilder;
import org.jspecify.annotations.NullMarked;
