package dev.extant.service.startup;

import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;

/** Says in plain words why the service did not start. */
final class StartupFailures implements FailureAnalyzer {
    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StartupException refusal) {
                return new FailureAnalysis(refusal.getMessage(), refusal.remedy(), refusal);
            }
            if (cause instanceof SQLException sql && isConnectionFailure(sql)) {
                return new FailureAnalysis(
                        "The database cannot be opened: " + sql.getMessage(),
                        "Check spring.datasource.url, spring.datasource.username and spring.datasource.password.",
                        sql);
            }
        }
        return null;
    }

    /** SQLSTATE classes 08, 28 and 3D: no connection, no authorisation, no such database. */
    private static boolean isConnectionFailure(SQLException e) {
        return e.getSQLState() != null && e.getSQLState().matches("(08|28|3D).*");
    }
}
