package io.krillstream.echo.krill;

import org.jspecify.annotations.Nullable;

/** Samples above the threshold that touch each other, and so may be a swarm. */
final class SwarmCandidate {

    /** The group that this has become part of. */
    @Nullable
    SwarmCandidate joined;

    /** Its undecided echoes, the latest interval first. */
    @Nullable
    Patch patches;

    int topRow;
    int bottomRow;
    double fromM;
    double toM;
    boolean large;
    boolean goesOn;

    /** Makes it a new group, of nothing yet. */
    SwarmCandidate reset() {
        joined = null;
        patches = null;
        topRow = Integer.MAX_VALUE;
        bottomRow = 0;
        fromM = Double.POSITIVE_INFINITY;
        toM = Double.NEGATIVE_INFINITY;
        large = false;
        return this;
    }

    SwarmCandidate root() {
        SwarmCandidate root = this;
        while (root.joined != null) {
            root = root.joined;
        }
        return root;
    }

    void reach(int top, int bottom, double startM, double endM) {
        topRow = Math.min(topRow, top);
        bottomRow = Math.max(bottomRow, bottom);
        fromM = Math.min(fromM, startM);
        toM = Math.max(toM, endM);
    }

    void absorb(SwarmCandidate other, Patch.Judge judge) {
        reach(other.topRow, other.bottomRow, other.fromM, other.toM);
        large |= other.large;
        other.joined = this;
        while (other.patches != null) {
            Patch moved = other.patches;
            other.patches = moved.next;
            patchIn(moved.totals, judge).add(moved);
            judge.drop(moved);
        }
    }

    Patch patchIn(IntervalTotals totals, Patch.Judge judge) {
        Patch later = null;
        Patch patch = patches;
        while (patch != null && patch.totals.index > totals.index) {
            later = patch;
            patch = patch.next;
        }
        if (patch != null && patch.totals.index == totals.index) {
            return patch;
        }
        Patch opened = judge.open(totals);
        opened.next = patch;
        if (later == null) {
            patches = opened;
        } else {
            later.next = opened;
        }
        return opened;
    }

    /** Decides its patches in the intervals before this one. They count if the group is large enough. */
    void settleBefore(long index, Patch.Judge judge) {
        Patch latest = patches;
        Patch patch = latest;
        if (latest != null && latest.totals.index >= index) {
            patch = latest.next;
            latest.next = null;
        } else {
            patches = null;
        }
        while (patch != null) {
            Patch earlier = patch.next;
            if (large) {
                judge.accept(patch);
            } else {
                judge.drop(patch);
            }
            patch = earlier;
        }
    }
}
