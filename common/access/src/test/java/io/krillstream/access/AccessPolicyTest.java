package io.krillstream.access;

import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.api.Test;

class AccessPolicyTest {
    @Test
    void serviceStartsOnlyIfItIsEitherOpenOrHasAProvider() {
        assertThatNoException().isThrownBy(() -> AccessPolicy.requireAChoice(true, false));
        assertThatNoException().isThrownBy(() -> AccessPolicy.requireAChoice(false, true));
        assertThatIllegalStateException()
                .isThrownBy(() -> AccessPolicy.requireAChoice(false, false))
                .withMessageStartingWith("there is no authentication");
        assertThatIllegalStateException()
                .isThrownBy(() -> AccessPolicy.requireAChoice(true, true))
                .withMessageEndingWith("Choose one");
    }
}
