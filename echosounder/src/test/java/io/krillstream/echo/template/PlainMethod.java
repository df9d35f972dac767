package io.krillstream.echo.template;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** The swarm method as its description has it, on a whole echogram of linear Sv by ping and row. It shares no code with the streaming one. */
final class PlainMethod {

    private static final float LOW = 1e-7f;
    private static final float HIGH = 1e-4f;

    private PlainMethod() {}

    static float[][] withoutImpulses(float[][] sv, boolean template) {
        float[][] inRange = each(
                sv,
                (ping, row) -> sv[ping][row] < LOW ? 0 : sv[ping][row] <= HIGH ? sv[ping][row] : template ? HIGH : 0);
        float[][] opened = ranked(ranked(inRange, 1, 0), 3, 48);
        float[][] kept = each(sv, (ping, row) -> opened[ping][row] >= LOW ? inRange[ping][row] : 0);
        float[][] medians = ranked(kept, 3, 24);
        return each(
                sv,
                (ping, row) -> (template
                                ? sv[ping][row] > HIGH
                                : kept[ping][row] == 0 && sv[ping][row] >= LOW && sv[ping][row] < HIGH)
                        ? medians[ping][row]
                        : kept[ping][row]);
    }

    /** The sum of each ping's samples in swarms, where pings are evenly spaced. */
    static double[] inSwarms(float[][] sv, int fromRow, int toRow, int leastRows, int leastPings) {
        float[][] dilated = ranked(sv, 1, 8);
        Set<List<Integer>> seen = new HashSet<>();
        double[] sums = new double[sv.length];
        for (int cell = 0; cell < sv.length * toRow; cell++) {
            List<List<Integer>> group = new ArrayList<>();
            Deque<List<Integer>> next = new ArrayDeque<>(List.of(List.of(cell / toRow, cell % toRow)));
            while (!next.isEmpty()) {
                List<Integer> at = next.pop();
                if (at.get(0) >= 0
                        && at.get(0) < sv.length
                        && at.get(1) >= fromRow
                        && at.get(1) < toRow
                        && dilated[at.get(0)][at.get(1)] > LOW
                        && seen.add(at)) {
                    group.add(at);
                    IntStream.range(0, 9)
                            .forEach(i -> next.push(List.of(at.get(0) + i / 3 - 1, at.get(1) + i % 3 - 1)));
                }
            }
            if (group.stream().map(at -> at.get(0)).distinct().count() >= leastPings
                    && group.stream().map(at -> at.get(1)).distinct().count() >= leastRows) {
                group.forEach(at -> sums[at.get(0)] += sv[at.get(0)][at.get(1)]);
            }
        }
        return sums;
    }

    private static float[][] ranked(float[][] sv, int reach, int rank) {
        int side = 2 * reach + 1;
        return each(sv, (ping, row) -> (float) IntStream.range(0, side * side)
                .mapToDouble(i -> sv[Math.max(0, Math.min(sv.length - 1, ping + i / side - reach))][
                        Math.max(0, Math.min(sv[0].length - 1, row + i % side - reach))])
                .sorted()
                .toArray()[rank]);
    }

    static float[][] each(float[][] shape, BiFunction<Integer, Integer, Float> value) {
        float[][] all = new float[shape.length][shape[0].length];
        for (int ping = 0; ping < all.length; ping++) {
            for (int row = 0; row < all[0].length; row++) {
                all[ping][row] = value.apply(ping, row);
            }
        }
        return all;
    }
}
