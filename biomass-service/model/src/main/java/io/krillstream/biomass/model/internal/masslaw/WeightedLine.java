package io.krillstream.biomass.model.internal.masslaw;

/** The sums of a weighted least-squares line. */
final class WeightedLine {
    private double weight;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;

    /** From sums in which x was taken less a centre: those of the weights times 1, x and x², and those of y and xy. */
    static WeightedLine about(double centre, double[] ofX, double ofY, double ofXy) {
        WeightedLine line = new WeightedLine();
        line.weight = ofX[0];
        line.sumX = ofX[1] + centre * ofX[0];
        line.sumXx = ofX[2] + centre * (ofX[1] + line.sumX);
        line.sumY = ofY;
        line.sumXy = ofXy + centre * ofY;
        return line;
    }

    void add(double w, double x, double y) {
        weight += w;
        sumX += w * x;
        sumY += w * y;
        sumXx += w * x * x;
        sumXy += w * x * y;
    }

    double totalWeight() {
        return weight;
    }

    double meanX() {
        return sumX / weight;
    }

    double varianceX() {
        return sumXx / weight - meanX() * meanX();
    }

    double slope() {
        return (sumXy - meanX() * sumY) / (weight * varianceX());
    }

    double intercept() {
        return sumY / weight - slope() * meanX();
    }
}
