package io.krillstream.recruitment.model.internal.mixture;

import io.krillstream.recruitment.model.SparseClasses;
import io.krillstream.recruitment.model.internal.density.ClassCatch;
import io.krillstream.recruitment.model.internal.likelihood.ClassLikelihood;
import io.krillstream.recruitment.model.internal.likelihood.SparseClassLikelihood;
import io.krillstream.recruitment.model.internal.likelihood.TabulatedLikelihood;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The length classes as a search sees them. An empty class's log-likelihood is in proportion to its expected density,
 * so the empty ones at either end are joined into one.
 *
 * @param likelihoods null for a class that is ignored
 */
@SuppressWarnings("ArrayRecordComponent")
record FittedClasses(double[] edgesMm, @Nullable ClassLikelihood[] likelihoods) {

    static FittedClasses of(double[] edgesMm, List<ClassCatch> catches, SparseClasses sparse) {
        int first = 0;
        int last = catches.size() - 1;
        while (first < last
                && catches.get(first).caught() + catches.get(first + 1).caught() == 0) {
            first++;
        }
        while (last > first
                && catches.get(last).caught() + catches.get(last - 1).caught() == 0) {
            last--;
        }
        double[] joinedMm = Arrays.copyOfRange(edgesMm, first, last + 2);
        joinedMm[0] = edgesMm[0];
        joinedMm[joinedMm.length - 1] = edgesMm[edgesMm.length - 1];
        return new FittedClasses(joinedMm, classes(catches.subList(first, last + 1), sparse));
    }

    private static @Nullable ClassLikelihood[] classes(List<ClassCatch> catches, SparseClasses sparse) {
        @Nullable ClassLikelihood[] classes = new ClassLikelihood[catches.size()];
        for (int j = 0; j < classes.length; j++) {
            if (!catches.get(j).isSparse()) {
                classes[j] = new TabulatedLikelihood(catches.get(j));
            } else if (sparse == SparseClasses.COUNT) {
                classes[j] = new SparseClassLikelihood(
                        catches.get(j), nearestFull(catches, j).meanCatch());
            }
        }
        return classes;
    }

    /** The nearest class that is not sparse, the shorter on a tie. */
    private static ClassCatch nearestFull(List<ClassCatch> catches, int sparse) {
        for (int away = 1; away < catches.size(); away++) {
            for (int j = sparse - away; j <= sparse + away; j += 2 * away) {
                if (j >= 0 && j < catches.size() && !catches.get(j).isSparse()) {
                    return catches.get(j);
                }
            }
        }
        throw new IllegalArgumentException("every class is sparse");
    }
}
