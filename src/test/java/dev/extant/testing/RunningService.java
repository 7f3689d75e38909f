package dev.extant.testing;

import dev.extant.ExtantApplication;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The real application on a free loopback port, with an empty PostgreSQL database.
 *
 * <pre>{@code
 * @RegisterExtension static final RunningService service = RunningService.shared();
 * @RegisterExtension static final RunningService strict = RunningService.with("extant.limits.degree=10");
 * try (RunningService own = RunningService.with().start()) { own.restart(); }
 * }</pre>
 */
public final class RunningService extends Client implements BeforeAllCallback, AfterAllCallback, AutoCloseable {
    private static final RunningService SHARED = new RunningService(List.of());

    private final List<String> settings;
    private TestDatabases.Database database;
    private ConfigurableApplicationContext context;

    private RunningService(List<String> settings) {
        this.settings = new ArrayList<>(settings);
    }

    /** The instance that lasts for the whole run. Its store holds whatever other tests have computed. */
    public static RunningService shared() {
        return SHARED;
    }

    /** A private instance with these {@code name=value} settings, not yet started. */
    public static RunningService with(String... settings) {
        return new RunningService(List.of(settings));
    }

    /** Starts the service unless it runs. */
    public synchronized RunningService start() {
        if (context == null) {
            SpringApplication application = new SpringApplication(ExtantApplication.class);
            application.setRegisterShutdownHook(false);
            context = application.run(arguments());
            AtExit.close(this::stop);
        }
        return this;
    }

    private String[] arguments() {
        List<String> all =
                new ArrayList<>(List.of("server.port=0", "extant.warm-up=false", "logging.level.dev.extant=warn"));
        all.addAll(database().settings());
        all.addAll(settings);
        // Spring would join the values of a repeated setting; here the last one wins.
        Map<String, String> byName = new LinkedHashMap<>();
        all.forEach(setting -> byName.put(setting.substring(0, setting.indexOf('=')), "--" + setting));
        return byName.values().toArray(String[]::new);
    }

    /** Stops a private instance and starts it again on the same database, with any further settings. */
    public synchronized RunningService restart(String... further) {
        if (this == SHARED) {
            throw new IllegalStateException("Only a private instance may be restarted");
        }
        stop();
        settings.addAll(List.of(further));
        return start();
    }

    /** Stops it, and keeps its database. */
    public synchronized void stop() {
        if (context != null) {
            context.close();
            context = null;
        }
    }

    public synchronized TestDatabases.Database database() {
        if (database == null) {
            database = TestDatabases.create();
        }
        return database;
    }

    public synchronized <T> T bean(Class<T> type) {
        return start().context.getBean(type);
    }

    @Override
    public synchronized String url() {
        return "http://127.0.0.1:" + start().context.getEnvironment().getRequiredProperty("local.server.port");
    }

    @Override
    public void beforeAll(ExtensionContext extension) {
        start();
    }

    /** Classes of tests that inherit one private instance each get an empty database. */
    @Override
    public synchronized void afterAll(ExtensionContext extension) {
        close();
        if (this != SHARED) {
            database = null;
        }
    }

    /** Stops a private instance. The shared one runs on. */
    @Override
    public void close() {
        if (this != SHARED) {
            stop();
        }
    }
}
