package io.krillstream.recruitment.model.internal.likelihood;

import io.krillstream.recruitment.model.internal.density.ClassCatch;
import org.jspecify.annotations.Nullable;

/**
 * A class's delta-lognormal likelihood as cubic pieces in ln d, each worked out when first needed and halved until it
 * is accurate. The pieces do not depend on the order in which they are asked for. Threads may share a table: all that
 * they put into it has final fields, so a race at worst works a piece out twice.
 *
 * <p>Pieces grow with the distance from the estimate, in units of about its standard error. One plus that distance is a
 * power of two at their ends, so its exponent finds them.
 */
public final class TabulatedLikelihood implements ClassLikelihood {
    private static final int PIECES_EACH_SIDE = 40;
    private static final double TOLERANCE = 2e-3;
    private static final int MAX_HALVINGS = 9;

    private record Knot(double x, double value, double slope) {}

    /** With no halves, it is accurate. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Piece(
            Knot from,
            Knot to,
            double start,
            double constant,
            double linear,
            double quadratic,
            double cubic,
            @Nullable Piece @Nullable [] halves) {
        static Piece between(Knot from, Knot to, boolean accurate) {
            double perWidth = 1 / (to.x() - from.x());
            double chord = (to.value() - from.value()) * perWidth;
            return new Piece(
                    from,
                    to,
                    from.x(),
                    from.value(),
                    from.slope(),
                    (3 * chord - 2 * from.slope() - to.slope()) * perWidth,
                    (from.slope() + to.slope() - 2 * chord) * perWidth * perWidth,
                    accurate ? null : new Piece[2]);
        }

        double value(double x) {
            double t = x - start;
            return constant + t * (linear + t * (quadratic + t * cubic));
        }

        double slope(double x) {
            double t = x - start;
            return linear + t * (2 * quadratic + 3 * t * cubic);
        }

        double bend(double x) {
            return 2 * quadratic + 6 * (x - start) * cubic;
        }
    }

    private final DeltaLognormal likelihood;
    private final double centre;
    private final double scale;
    private final double perScale;
    private final @Nullable Knot[] knots = new Knot[2 * PIECES_EACH_SIDE + 1];
    private final @Nullable Piece[] pieces = new Piece[2 * PIECES_EACH_SIDE];

    // The piece that was used last, which a search mostly needs again.
    private @Nullable Piece last;

    public TabulatedLikelihood(ClassCatch classCatch) {
        double variance = classCatch.squares() / classCatch.caught();
        this.likelihood = new DeltaLognormal(classCatch);
        this.centre = Math.log(classCatch.mean());
        this.scale = Math.sqrt((variance * (1 + variance / 2) + 1 - (double) classCatch.caught() / classCatch.hauls())
                / classCatch.caught());
        this.perScale = 1 / scale;
    }

    @Override
    public double approximate(double density, double[] slopes, double[] bends, int index) {
        double x = Math.log(density);
        Piece piece = last;
        if (piece == null || !(x > piece.start() && x < piece.to().x())) {
            piece = containing(x);
            last = piece;
        }
        double slope = piece.slope(x);
        slopes[index] = slope / density;
        bends[index] = piece.bend(x) - slope;
        return piece.value(x);
    }

    @Override
    public double exact(double density) {
        return likelihood.at(Math.log(density)).logLikelihood();
    }

    private Piece containing(double x) {
        int away = Math.min(PIECES_EACH_SIDE - 1, Math.getExponent(1 + Math.abs(x - centre) * perScale));
        int index = PIECES_EACH_SIDE + (x < centre ? -1 - away : away);
        Piece piece = pieces[index];
        if (piece == null) {
            piece = Piece.between(endKnot(index), endKnot(index + 1), false);
            pieces[index] = piece;
        }
        for (int halvings = 1; piece.halves() != null; halvings++) {
            @Nullable Piece[] halves = piece.halves();
            int side = x < (piece.start() + piece.to().x()) / 2 ? 0 : 1;
            Piece half = halves[side];
            piece = half == null ? halve(piece, halves, halvings)[side] : half;
        }
        return piece;
    }

    private Piece[] halve(Piece whole, @Nullable Piece[] into, int halvings) {
        Knot middle = knot((whole.start() + whole.to().x()) / 2);
        double error = Math.abs(whole.value(middle.x()) - middle.value())
                + Math.abs(whole.slope(middle.x()) - middle.slope())
                        * (whole.to().x() - whole.start())
                        / 8;
        boolean enough = error < TOLERANCE || halvings == MAX_HALVINGS;
        Piece[] halves = {Piece.between(whole.from(), middle, enough), Piece.between(middle, whole.to(), enough)};
        into[0] = halves[0];
        into[1] = halves[1];
        return halves;
    }

    private Knot endKnot(int index) {
        Knot knot = knots[index];
        if (knot == null) {
            int away = index - PIECES_EACH_SIDE;
            knot = knot(centre + Integer.signum(away) * scale * ((double) (1L << Math.abs(away)) - 1));
            knots[index] = knot;
        }
        return knot;
    }

    private Knot knot(double x) {
        DeltaLognormal.Value value = likelihood.at(x);
        return new Knot(x, value.logLikelihood(), value.slope());
    }
}
