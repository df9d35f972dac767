package io.krillstream.messaging.outbox;

import io.krillstream.messaging.kafka.Outages;
import io.krillstream.messaging.kafka.Outgoing;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import javax.sql.DataSource;

/** SQL within one transaction. */
public final class Transaction {
    /** What is done within a transaction. */
    public interface Work<T> {
        T apply(Transaction transaction)
                throws SQLException, InterruptedException, ExecutionException, TimeoutException;
    }

    /** Reads the current row. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** Does something with the current row. */
    public interface RowVisitor {
        void visit(ResultSet row) throws SQLException;
    }

    /** Rolls back unless it was made. As a resource, it cannot hide the work's failure behind one of its own. */
    private static final class Commit implements AutoCloseable {
        private final Connection connection;
        private boolean made;

        Commit(Connection connection) {
            this.connection = connection;
        }

        void make() throws SQLException, InterruptedException {
            // Work that a shutdown has interrupted may have taken that for a failure of its own.
            if (Thread.currentThread().isInterrupted()) {
                throw new InterruptedException("stopped before the commit");
            }
            connection.commit();
            made = true;
        }

        @Override
        public void close() throws SQLException {
            // The pool turns auto-commit back on, which would commit half the work.
            if (!made) {
                connection.rollback();
            }
        }
    }

    private static final String UNABLE_TO_CONNECT = "08001";
    private static final int ANSWER_SECONDS = 5;

    // A row may hold a megabyte.
    private static final int ROWS_AT_ONCE = 20;

    private final Connection connection;

    private Transaction(Connection connection) {
        this.connection = connection;
    }

    /** Does some work and commits it, from the start again for as long as it fails in a way that can pass. */
    public static <T> T run(DataSource database, String task, Work<T> work) {
        return Outages.outlast(task, () -> {
            try (Connection connection = connect(database);
                    Commit commit = new Commit(connection)) {
                connection.setAutoCommit(false);
                T value = work.apply(new Transaction(connection));
                commit.make();
                return value;
            }
        });
    }

    public <T> List<T> query(String sql, RowReader<T> reader, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, Arrays.asList(values));
            try (ResultSet rows = statement.executeQuery()) {
                List<T> read = new ArrayList<>();
                while (rows.next()) {
                    read.add(reader.read(rows));
                }
                return read;
            }
        }
    }

    /** Goes through rows that need not fit in memory together. The visitor may run other statements. */
    public void forEach(String sql, RowVisitor visitor, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, Arrays.asList(values));
            statement.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    visitor.visit(rows);
                }
            }
        }
    }

    /** Whether the database still answers, and so still holds this transaction's locks. */
    public boolean isAlive() {
        try {
            return connection.isValid(ANSWER_SECONDS);
        } catch (SQLException broken) {
            return false;
        }
    }

    /** Returns the number of rows changed. */
    public int update(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            bind(statement, Arrays.asList(values));
            return statement.executeUpdate();
        }
    }

    public void updateEach(String sql, List<? extends List<?>> rows) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (List<?> values : rows) {
                bind(statement, values);
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }

    /** Puts records in the outbox. They are sent if, and only if, this transaction commits. */
    public void publish(List<Outgoing> records) throws SQLException {
        updateEach(
                "insert into outbox (topic, record_key, payload) values (?, ?, ?)",
                records.stream()
                        .map(record -> List.of(record.topic(), record.key(), record.value()))
                        .toList());
    }

    /** Whatever keeps us from a connection, it is not the fault of the work at hand. */
    private static Connection connect(DataSource database) throws SQLException {
        try {
            return database.getConnection();
        } catch (SQLException | RuntimeException e) {
            throw new SQLTransientConnectionException("no connection: " + e.getMessage(), UNABLE_TO_CONNECT, e);
        }
    }

    private static void bind(PreparedStatement statement, List<?> values) throws SQLException {
        for (int i = 0; i < values.size(); i++) {
            statement.setObject(i + 1, values.get(i));
        }
    }
}
