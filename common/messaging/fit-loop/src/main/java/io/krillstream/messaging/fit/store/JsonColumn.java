package io.krillstream.messaging.fit.store;

import io.krillstream.survey.internal.Json;
import io.krillstream.survey.result.Result;
import io.krillstream.survey.result.Unit;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jdbi.v3.core.mapper.RowMapper;
import org.jdbi.v3.core.statement.StatementContext;

/** Maps the rows of a query to the values that one of their columns holds as JSON. */
record JsonColumn<T>(String name, Class<T> type) implements RowMapper<T> {
    static final JsonColumn<Result> RESULT = new JsonColumn<>("result", Result.class);
    static final JsonColumn<Unit> UNIT = new JsonColumn<>("unit", Unit.class);

    @Override
    public T map(ResultSet row, StatementContext context) throws SQLException {
        return Json.read(row.getString(name), type);
    }
}
