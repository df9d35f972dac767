package io.krillstream.survey.estimator;

import static java.util.Objects.requireNonNullElse;

import io.krillstream.survey.internal.CallResult;
import io.krillstream.survey.settings.InvalidSettingsException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Calls a model's code, and turns whatever it throws into the reason that a {@code failed} result gives. */
final class ModelCall {
    private ModelCall() {}

    /**
     * Makes the call. A lack of memory is not caught: it says more about the process than about this input.
     *
     * @param task what the call does, as the subject of "failed"
     */
    static <T> CallResult<T> of(String task, Supplier<T> call) {
        try {
            // The future runs on this thread. It is used because it also captures any Error that the model throws.
            T value = CompletableFuture.supplyAsync(call, Runnable::run).join();
            return value == null
                    ? new CallResult.Failed<>(task + " failed: the model gave null")
                    : new CallResult.Returned<>(value);
        } catch (CompletionException thrown) {
            Throwable bug = requireNonNullElse(thrown.getCause(), thrown);
            if (bug instanceof OutOfMemoryError noMemory) {
                throw noMemory;
            }
            if (bug instanceof InvalidSettingsException) {
                return new CallResult.Failed<>("the settings cannot be used: " + bug.getMessage());
            }
            System.getLogger(ModelCall.class.getName()).log(System.Logger.Level.DEBUG, task + " failed", bug);
            return new CallResult.Failed<>(task + " failed: " + bug);
        }
    }
}
