package io.krillstream.biomass.model.internal.targetstrength;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;

/**
 * The body of a krill as a row of tapered cylinders, for one whose measured length is {@link #LENGTH_MM}. That is not
 * the extent of the shape. The nodes are those of McGehee, O'Driscoll and Traykovski (1998), Table 3.
 */
record KrillShape(List<Node> nodes) {

    static final double LENGTH_MM = 38.35;

    /** A point of the body's axis, and the body's radius there, in millimetres. */
    record Node(double x, double y, double radius) {}

    static final KrillShape MEASURED = new KrillShape(List.of(
            new Node(41.0898, 0.0000, 0.0000),
            new Node(39.4844, 0.9869, 0.2332),
            new Node(36.4767, 1.9244, 0.6996),
            new Node(31.5106, 2.6381, 1.2174),
            new Node(28.5230, 2.6165, 1.4550),
            new Node(25.2043, 2.6375, 1.5557),
            new Node(22.1774, 2.4691, 1.7105),
            new Node(18.9680, 2.4145, 1.6630),
            new Node(16.2722, 2.2034, 1.7714),
            new Node(13.7607, 1.9890, 2.0400),
            new Node(11.2867, 1.8110, 1.8838),
            new Node(9.0740, 1.8127, 1.7703),
            new Node(7.1265, 2.2155, 1.4823),
            new Node(3.1881, 2.6530, 1.1851),
            new Node(0.0000, 3.8150, 0.5946)));

    int pieces() {
        return nodes.size() - 1;
    }

    /**
     * This shape cut into more pieces, as CCAMLR's code cuts it: the axis follows a spline, and a new node takes the
     * radius of the next old one. Empty if that would leave an old piece with no part.
     */
    Optional<KrillShape> cutInto(int pieces) {
        if (pieces == pieces()) {
            return Optional.of(this);
        }
        double[] bends = secondDerivatives();
        List<Node> cut = new ArrayList<>(List.of(nodes.get(0)));
        for (int i = 0; i < pieces(); i++) {
            Node from = nodes.get(i);
            Node to = nodes.get(i + 1);
            long parts = slot(to, pieces) - slot(from, pieces);
            if (parts == 0) {
                return Optional.empty();
            }
            for (int part = 1; part <= parts; part++) {
                double t = (double) part / parts;
                double sag = width(i) * width(i) * t * (1 - t) * ((2 - t) * bends[i] + (1 + t) * bends[i + 1]) / 6;
                cut.add(new Node(from.x() + t * width(i), from.y() + t * (to.y() - from.y()) - sag, to.radius()));
            }
        }
        return Optional.of(new KrillShape(List.copyOf(cut)));
    }

    private long slot(Node node, int pieces) {
        return Math.round(pieces * (1 - node.x() / nodes.get(0).x()));
    }

    private double width(int piece) {
        return nodes.get(piece + 1).x() - nodes.get(piece).x();
    }

    /** Those of MATLAB's not-a-knot spline of y on x. Hipparchus has only the natural one. */
    private double[] secondDerivatives() {
        int last = pieces();
        double[][] equations = new double[last + 1][last + 1];
        double[] sums = new double[last + 1];
        for (int i = 1; i < last; i++) {
            equations[i][i - 1] = width(i - 1);
            equations[i][i] = 2 * (width(i - 1) + width(i));
            equations[i][i + 1] = width(i);
            sums[i] = 6
                    * ((nodes.get(i + 1).y() - nodes.get(i).y()) / width(i)
                            - (nodes.get(i).y() - nodes.get(i - 1).y()) / width(i - 1));
        }
        keepThirdDerivative(equations[0], 1);
        keepThirdDerivative(equations[last], last - 1);
        return new LUDecomposition(MatrixUtils.createRealMatrix(equations))
                .getSolver()
                .solve(MatrixUtils.createRealVector(sums))
                .toArray();
    }

    private void keepThirdDerivative(double[] equation, int node) {
        equation[node - 1] = width(node);
        equation[node] = -width(node - 1) - width(node);
        equation[node + 1] = width(node - 1);
    }
}
