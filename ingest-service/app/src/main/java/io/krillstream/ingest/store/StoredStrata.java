package io.krillstream.ingest.store;

import io.krillstream.survey.Stratum;
import io.krillstream.survey.internal.Json;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import javax.sql.DataSource;

/** The current strata of every survey, for a worker thread that is reading a file. */
@ApplicationScoped
public class StoredStrata {
    private final DataSource database;

    StoredStrata(DataSource database) {
        this.database = database;
    }

    public List<Stratum> all() {
        try (Connection connection = database.getConnection();
                PreparedStatement query = connection.prepareStatement(
                        "select payload from survey_record where kind = 'stratum' and until_revision is null order by survey, record_key");
                ResultSet rows = query.executeQuery()) {
            List<Stratum> strata = new ArrayList<>();
            while (rows.next()) {
                strata.add(Json.read(rows.getString(1), Stratum.class));
            }
            return strata;
        } catch (SQLException e) {
            throw new IllegalStateException("cannot read the strata", e);
        }
    }
}
