package org.groundwork.workflow.engine;

import static java.util.Objects.requireNonNull;

import java.sql.Statement;
import java.util.List;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.springframework.boot.jdbc.init.DataSourceScriptDatabaseInitializer;
import org.springframework.boot.sql.init.DatabaseInitializationMode;
import org.springframework.boot.sql.init.DatabaseInitializationSettings;
import org.springframework.jdbc.core.ConnectionCallback;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Creates the tables of {@code schema.sql}. Replicas that start together on an empty database take turns. */
@Component
class Tables extends DataSourceScriptDatabaseInitializer {
    /** Any number that no other user of the database locks. */
    private static final int LOCK = 904_2021;

    private final JdbcTemplate database;

    Tables(DataSource database) {
        super(database, settings());
        this.database = new JdbcTemplate(database);
    }

    private static DatabaseInitializationSettings settings() {
        DatabaseInitializationSettings settings = new DatabaseInitializationSettings();
        settings.setSchemaLocations(List.of("classpath:schema.sql"));
        settings.setMode(DatabaseInitializationMode.ALWAYS);
        return settings;
    }

    @Override
    public boolean initializeDatabase() {
        return alone(super::initializeDatabase);
    }

    /** Does the work while no other replica does. The lock ends with its connection, so a killed replica frees it. */
    <T> T alone(Supplier<T> work) {
        ConnectionCallback<T> locked = connection -> {
            if (!connection.getMetaData().getDatabaseProductName().equals("PostgreSQL")) {
                return work.get(); // H2 admits one process.
            }
            try (Statement statement = connection.createStatement()) {
                statement.execute("select pg_advisory_lock(" + LOCK + ")");
                try {
                    return work.get();
                } finally {
                    statement.execute("select pg_advisory_unlock(" + LOCK + ")");
                }
            }
        };
        return requireNonNull(database.execute(locked));
    }
}
