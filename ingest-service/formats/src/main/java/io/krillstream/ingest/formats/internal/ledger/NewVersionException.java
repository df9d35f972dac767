package io.krillstream.ingest.formats.internal.ledger;

import io.krillstream.exchange.upload.NewVersion;

/** A file looks like a new version of an earlier one, and its sender has not said what is meant. */
public final class NewVersionException extends RuntimeException {
    private final transient NewVersion question;

    public NewVersionException(NewVersion question) {
        super(question.inWords());
        this.question = question;
    }

    public NewVersion question() {
        return question;
    }
}
