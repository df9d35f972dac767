package io.krillstream.survey;

/** Something that is stored, replaced and withdrawn whole. */
public sealed interface SurveyRecord
        permits Haul, AcousticInterval, Stratum, TargetStrengthTable, Observation, Cast, MoultExperiment {

    /** The survey that it belongs to. */
    String survey();

    /** Its identity within the survey. A later record with the same key replaces it. */
    String key();
}
