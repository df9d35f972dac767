package io.krillstream.echo.seabed;

import java.util.ArrayList;
import java.util.List;

/** An echo that goes on from one stack of pings to the next, and what speaks for its being the seabed. */
final class EchoTrack {

    /** What a track is taken for. */
    enum Verdict {
        SEABED,
        UNSURE,
        /** The pulses of a sounder that pings at nearly our own rate. */
        STRIPE,
        MID_WATER
    }

    /** For how many pings an echo may be missing: any echo, and one that has looked like the seabed for some time. */
    static final int BRIEF_GAP = 2 * Stack.PINGS;

    private static final int LONG_GAP = 16 * Stack.PINGS;

    // In stacks. The last is about three miles, and no layer of krill looks like the seabed for so long.
    private static final int ESTABLISHED = 4;
    private static final int LONG = 12;
    private static final int ENDLESS = 150;

    // For so many stacks, the depths before and after a rough stretch say more than its own.
    private static final int ROUGH = 4;
    private static final int ROUGH_UNDER_SWARM = 10;

    private static final double SHARE = 0.5;
    private static final double FAR_M = 50;
    private static final double GATE_M = 7;
    private static final double GATE_M_A_PING = 0.3;
    private static final float COVERING = 2.5f;

    final long first;
    Echo last;

    /** Whether it has been taken for the seabed with all the pings that could be waited for. */
    boolean confirmed;

    /** Whether it begins, or ends, out of view, or where another track ends or begins. */
    boolean beginningExplained;

    boolean endExplained;

    private final float sure;
    private final Echo start;

    /** The echoes whose depths are exact, and failing those the others. */
    private final List<Echo> points = new ArrayList<>();

    private int rough;
    private int count;
    private int tailed;
    private int surface;
    private int disputed;
    private int strong;
    private int pulses;
    private float level;

    EchoTrack(Echo echo, float sure) {
        this.first = echo.ping();
        this.last = echo;
        this.sure = sure;
        this.start = echo;
        this.beginningExplained = echo.atLimit();
        this.level = echo.level();
        add(echo);
    }

    /** How badly an echo goes on from it, or infinity if it cannot. */
    double misfit(Echo echo) {
        long gap = echo.ping() - last.ping();
        double offM =
                Math.min(Math.abs(echo.depthM() - last.depthM()), Math.abs(echo.depthM() - expectedM(last, echo)));
        boolean diffuse = echo.sign() == Echo.Sign.DIFFUSE;
        // An echo with the shape of krill must not lead the seabed up over a swarm.
        boolean strays = isEstablished() && pulses == 0 && (echo.slabM() > 0 || offM > GATE_M / 2);
        return offM > GATE_M + GATE_M_A_PING * gap || (diffuse && (gap > BRIEF_GAP || strays))
                ? Double.POSITIVE_INFINITY
                : offM + (diffuse ? GATE_M : 0);
    }

    void add(Echo echo) {
        // Where it suddenly changes its strength and its depth, or loses its shape, a swarm lies on it.
        boolean changed = Math.max(echo.level(), level) > COVERING * Math.min(echo.level(), level)
                && Math.abs(echo.depthM() - expectedM(lastPoint(), echo)) > 2;
        rough = echo.covered() || changed || (isEstablished() && echo.sign() == Echo.Sign.DIFFUSE) ? rough + 1 : 0;
        if (rough == 0
                || points.isEmpty()
                || rough > (echo.covered() || echo.level() > COVERING * level ? ROUGH_UNDER_SWARM : ROUGH)) {
            points.add(echo);
            level += (echo.level() - level) / ESTABLISHED;
        }
        // A pulse has one power at every range, so its Sv grows with the gain.
        float power = echo.level() / echo.gain() / (last.level() / last.gain());
        pulses += echo.depthM() != last.depthM() && echo.slabM() > 0 && power > 0.5 && power < 2 ? 1 : 0;
        last = echo;
        endExplained = echo.atLimit();
        count++;
        tailed += echo.sign() != Echo.Sign.DIFFUSE ? 1 : 0;
        surface += echo.sign() == Echo.Sign.SURFACE ? 1 : 0;
        disputed += echo.sign() == Echo.Sign.DISPUTED ? 1 : 0;
        strong += echo.level() >= sure ? 1 : 0;
    }

    /** Whether it has looked like the seabed for some time. */
    boolean isEstablished() {
        return confirmed || (tailed >= ESTABLISHED && tailed >= SHARE * stacks());
    }

    boolean spans(long ping) {
        return ping >= first && ping <= last.ping();
    }

    boolean isOpenAt(long ping) {
        return ping - last.ping() <= (isEstablished() ? LONG_GAP : BRIEF_GAP);
    }

    /** Whether it is too strong for krill. */
    boolean isStrong() {
        return 2 * strong > count;
    }

    float level() {
        return level;
    }

    /** Whether it begins with the sequence. A swarm may hide a long track for its first pings. */
    boolean beginsWith() {
        return first <= hiddenPings();
    }

    boolean endsWith(long lastPing) {
        return lastPing - last.ping() <= hiddenPings();
    }

    /** Whether it is far too short to stand against another. */
    boolean isOutweighedBy(EchoTrack other) {
        return count < LONG && 3 * count < other.count;
    }

    /** @param finished whether the newest ping is the sequence's last */
    Verdict verdict(long newest, boolean finished) {
        boolean begins = beginningExplained || beginsWith();
        boolean ends = endExplained || (finished ? endsWith(newest) : isOpenAt(newest));
        boolean bounded = begins && ends && count >= Math.min(ESTABLISHED, SHARE * newest / Stack.PINGS);
        boolean oneEnd = begins || ends;
        boolean steady = count >= SHARE * stacks();
        boolean shaped = tailed >= SHARE * count && steady;
        if (2 * pulses > count && isLikeAPulse()) {
            return Verdict.STRIPE;
        }
        if (confirmed || (count >= ESTABLISHED && 2 * surface > count) || (isStrong() && count >= LONG)) {
            return Verdict.SEABED;
        }
        if (isStrong() && steady && (bounded || count >= ESTABLISHED)) {
            return oneEnd ? Verdict.SEABED : Verdict.UNSURE;
        }
        boolean fromBelow = hasMovedFar() && (last.depthM() > start.depthM() ? last : start).atLimit();
        if (shaped && (bounded || fromBelow || count >= ENDLESS)) {
            return 2 * disputed > tailed ? Verdict.UNSURE : Verdict.SEABED;
        }
        return shaped && oneEnd && count >= LONG ? Verdict.UNSURE : Verdict.MID_WATER;
    }

    /** Whether a ping's depth is final. */
    boolean isKnownAt(long ping) {
        return lastPoint().ping() >= ping;
    }

    /** Whether a ping lies in a gap that is too long and steep to interpolate across. */
    boolean isLostAt(long ping) {
        int index = indexBefore(ping);
        Echo before = points.get(index);
        Echo after = points.get(Math.min(points.size() - 1, index + 1));
        return after.ping() - before.ping() > 3 * BRIEF_GAP && Math.abs(after.depthM() - before.depthM()) > FAR_M;
    }

    /** The exact echo that is nearest before a ping, or else the first. */
    Echo before(long ping) {
        return points.get(indexBefore(ping));
    }

    /** Interpolated between exact echoes, and so under a swarm too. */
    double depthM(long ping) {
        int index = indexBefore(ping);
        Echo before = points.get(index);
        Echo after = index + 1 < points.size() ? points.get(index + 1) : last;
        return ping <= before.ping() || ping > after.ping()
                ? extended(ping <= before.ping() ? before : after, ping)
                : before.depthM()
                        + (after.depthM() - before.depthM()) * (ping - before.ping()) / (after.ping() - before.ping());
    }

    /** Forgets the echoes that no ping from this one on needs. */
    void forgetBefore(long ping) {
        while (points.size() > 1 && points.get(1).ping() < ping) {
            points.remove(0);
        }
    }

    /** Whether it has moved so far that krill of one density would differ, and its Sv has followed the gain instead. */
    private boolean isLikeAPulse() {
        double gain = Math.log(last.gain() / start.gain());
        return hasMovedFar()
                && Math.abs(gain) > Math.log(4)
                && Math.abs(Math.log(last.level() / start.level()) / gain - 1) < 0.4;
    }

    private boolean hasMovedFar() {
        return Math.abs(last.depthM() - start.depthM()) > FAR_M;
    }

    private int indexBefore(long ping) {
        int index = 0;
        while (index + 1 < points.size() && points.get(index + 1).ping() < ping) {
            index++;
        }
        return index;
    }

    private Echo lastPoint() {
        return points.isEmpty() ? last : points.get(points.size() - 1);
    }

    private long hiddenPings() {
        return Math.max(BRIEF_GAP, Math.min(LONG_GAP, (last.ping() - first) / 3));
    }

    private double stacks() {
        return 1 + (double) (last.ping() - first) / Stack.PINGS;
    }

    private static double extended(Echo echo, long ping) {
        return echo.depthM() + echo.metresAPing() * Math.max(-BRIEF_GAP, Math.min(BRIEF_GAP, ping - echo.ping()));
    }

    private static double expectedM(Echo from, Echo to) {
        return from.depthM() + (from.metresAPing() + to.metresAPing()) / 2 * (to.ping() - from.ping());
    }
}
