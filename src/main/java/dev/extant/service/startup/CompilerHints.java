package dev.extant.service.startup;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.management.JMException;
import javax.management.ObjectName;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.ClassPathResource;
import org.springframework.stereotype.Component;

/**
 * Tells HotSpot not to inline the tuned engine's large steps into each other. Left alone, its compiler spends seconds
 * on each such tree, and takes a core from the first job while the kernels wait their turn. No result depends on this.
 */
@Component
class CompilerHints {
    private static final Logger log = LoggerFactory.getLogger(CompilerHints.class);
    private static final AtomicBoolean GIVEN = new AtomicBoolean();

    CompilerHints() {
        if (GIVEN.compareAndSet(false, true)) {
            try {
                give();
            } catch (IOException | JMException | RuntimeException e) {
                log.debug("This JVM takes no compiler directives", e);
            }
        }
    }

    private static void give() throws IOException, JMException {
        Path file = Files.createTempFile("extant-", ".json");
        try {
            Files.write(file, new ClassPathResource("compiler-directives.json").getContentAsByteArray());
            Object answer = ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "compilerDirectivesAdd",
                            new Object[] {new String[] {file.toString()}},
                            new String[] {String[].class.getName()});
            log.debug("{}", answer);
        } finally {
            Files.delete(file);
        }
    }
}
