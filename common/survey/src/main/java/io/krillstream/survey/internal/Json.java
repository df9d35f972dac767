package io.krillstream.survey.internal;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one JSON form of records, events and results. */
public final class Json {
    /** Ignores unknown fields, so that a reader outlives additions to what it reads. */
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            // The JDK's own digits for a double changed in 19, and digests must not.
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES, DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES, DeserializationFeature.ACCEPT_FLOAT_AS_INT)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private static final ObjectMapper ABSENT_LISTS_EMPTY = MAPPER.copy();

    static {
        ABSENT_LISTS_EMPTY.configOverride(List.class).setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY));
    }

    private Json() {}

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException("cannot write a " + value.getClass().getSimpleName() + " as JSON", e);
        }
    }

    /** Reads a value, or throws an {@link IllegalArgumentException} that says why not. */
    public static <T> T read(String text, Class<T> type) {
        return parse(type, () -> MAPPER.readValue(text, type));
    }

    /** As {@link #read(String, Class)}. Jackson tells the encoding, and skips a byte-order mark. */
    public static <T> T read(byte[] bytes, Class<T> type) {
        return parse(type, () -> MAPPER.readValue(bytes, type));
    }

    /** Reads a value, or throws an {@link IllegalArgumentException} that says why not. */
    public static <T> T read(JsonNode tree, Class<T> type) {
        return parse(type, () -> MAPPER.treeToValue(tree, type));
    }

    /** The same, but a list that the JSON lacks is read as empty. */
    public static <T> T readWithEmptyLists(JsonNode tree, Class<T> type) {
        return parse(type, () -> ABSENT_LISTS_EMPTY.treeToValue(tree, type));
    }

    private interface Parser<T> {
        @Nullable
        T parse() throws IOException;
    }

    private static <T> T parse(Class<T> type, Parser<T> parser) {
        try {
            T value = parser.parse();
            if (value == null) {
                throw new IllegalArgumentException("not a valid " + type.getSimpleName() + ": null");
            }
            return value;
        } catch (IOException e) {
            String why = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
            throw new IllegalArgumentException("not a valid " + type.getSimpleName() + ": " + why, e);
        }
    }

    /** The SHA-256 of a value's JSON, in hexadecimal. */
    public static String digest(Object value) {
        MessageDigest digest = sha256();
        try {
            MAPPER.writeValue(new DigestOutputStream(OutputStream.nullOutputStream(), digest), value);
        } catch (IOException e) {
            throw new UncheckedIOException("cannot digest a " + value.getClass().getSimpleName(), e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** The SHA-256 of some bytes, in hexadecimal. */
    public static String digestOfBytes(byte[] bytes) {
        return HexFormat.of().formatHex(sha256().digest(bytes));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java has no SHA-256", e);
        }
    }
}
