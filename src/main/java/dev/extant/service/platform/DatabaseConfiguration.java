package dev.extant.service.platform;

import java.nio.file.Path;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.StringUtils;

/** Starts the embedded database unless a server is named. The pool depends on it, so Spring stops it last. */
@Configuration(proxyBeanMethods = false)
class DatabaseConfiguration {
    @Bean
    @Conditional(NoServerNamed.class)
    EmbeddedDatabase embeddedDatabase(@Value("${extant.data-dir}") String dataDir) {
        if (dataDir.isBlank()) {
            throw new StartupException("extant.data-dir is empty.", "Name a folder, or leave the setting out.");
        }
        // No shell expands the tilde in --extant.data-dir=~/results.
        Path folder = dataDir.startsWith("~/")
                ? Path.of(System.getProperty("user.home"), dataDir.substring(2))
                : Path.of(dataDir);
        return EmbeddedDatabase.start(folder.toAbsolutePath().normalize());
    }

    static final class NoServerNamed implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return !StringUtils.hasText(context.getEnvironment().getProperty("spring.datasource.url"));
        }
    }
}
