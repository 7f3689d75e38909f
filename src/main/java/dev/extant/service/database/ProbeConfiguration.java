package dev.extant.service.database;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** What the readiness and liveness probes ask. {@code application.yaml} names these beans, less their suffix. */
@Configuration(proxyBeanMethods = false)
class ProbeConfiguration {
    /** By its name it replaces Spring's check, which borrows from every pool. */
    @Bean
    DatabaseProbe dbHealthIndicator(DataSource dataSource) throws SQLException {
        return new DatabaseProbe(dataSource.unwrap(HikariDataSource.class));
    }

    /** A new process unpacks the server again and finds it a free port. It would do nothing for an external one. */
    @Bean
    HealthIndicator embeddedDatabaseHealthIndicator(Optional<EmbeddedDatabase> embedded) {
        return () -> (embedded.filter(EmbeddedDatabase::isStuck).isPresent() ? Health.down() : Health.up()).build();
    }
}
