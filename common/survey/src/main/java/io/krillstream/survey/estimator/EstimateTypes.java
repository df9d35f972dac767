package io.krillstream.survey.estimator;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.TypeFactory;

/** Finds the class of an estimate from how its estimator was declared, so that no estimator has to repeat it. */
final class EstimateTypes {
    private EstimateTypes() {}

    /** The estimate is the last type parameter, of {@link Estimator} and of {@link CrossSurveyAnalysis}. */
    @SuppressWarnings("unchecked") // The compiler has checked that the declaration names E.
    static <E> Class<E> of(Object implementation, Class<?> contract) {
        TypeFactory types = TypeFactory.defaultInstance();
        JavaType[] parameters = types.findTypeParameters(types.constructType(implementation.getClass()), contract);
        Class<?> estimate = parameters.length == 0 ? Record.class : parameters[parameters.length - 1].getRawClass();
        return (Class<E>) estimate;
    }
}
