package io.krillstream.echo.track;

import io.krillstream.echo.setup.Ticks;

/** Judges each stamp of one channel or talker by the next, to tell one wrong stamp from a clock that was set back. */
final class StampOrder {

    enum Verdict {
        SOUND,
        AHEAD,
        BEHIND,
        CLOCK_SET_BACK
    }

    private static final long MIN_STEP_BACK = Ticks.ofSeconds(5);

    private long sound = -1;
    private long latest = -1;

    /** Takes a stamp, and judges the one before it. */
    Verdict next(long stamp) {
        long judged = latest;
        latest = stamp;
        if (judged <= sound) {
            return stamp > judged && stamp < sound - MIN_STEP_BACK ? Verdict.CLOCK_SET_BACK : Verdict.BEHIND;
        }
        if (stamp > sound && stamp < judged) {
            return Verdict.AHEAD;
        }
        sound = judged;
        return Verdict.SOUND;
    }

    /** The latest stamp that was judged sound. */
    long sound() {
        return sound;
    }

    void restart() {
        sound = -1;
    }
}
