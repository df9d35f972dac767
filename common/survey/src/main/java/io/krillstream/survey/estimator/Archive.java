package io.krillstream.survey.estimator;

import io.krillstream.survey.Ancillary;
import io.krillstream.survey.Haul;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import java.util.List;
import java.util.function.Predicate;

/** Every survey, as a {@link Synthesis} sees them. Each list has an order that does not depend on how data arrived. */
public interface Archive {
    /** The estimator's current results for the wanted units, without withdrawn ones. */
    List<Result> results(Predicate<Unit> wanted);

    /** One survey's hauls; none if there is no such survey. */
    List<Haul> hauls(String survey);

    /** The ancillary records of all surveys. */
    Ancillary ancillary();
}
