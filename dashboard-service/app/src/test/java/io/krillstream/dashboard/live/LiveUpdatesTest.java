package io.krillstream.dashboard.live;

import static org.assertj.core.api.Assertions.assertThat;

import io.krillstream.dashboard.live.LiveUpdates.Update;
import io.smallrye.mutiny.helpers.test.AssertSubscriber;
import java.util.List;
import org.junit.jupiter.api.Test;

class LiveUpdatesTest {
    @Test
    void listenerGetsTheStateAndThenOnlyLaterChanges() {
        LiveUpdates updates = new LiveUpdates();
        updates.announce(new Update("result", "earlier"));

        AssertSubscriber<Update> listener = updates.follow(List.of(new Update("result", "state")))
                .subscribe()
                .withSubscriber(AssertSubscriber.create(Long.MAX_VALUE));
        updates.announce(new Update("result", "later"));

        assertThat(listener.getItems()).extracting(Update::data).containsExactly("state", "later");
    }
}
