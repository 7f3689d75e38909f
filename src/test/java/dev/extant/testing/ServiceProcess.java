package dev.extant.testing;

import dev.extant.ExtantApplication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The application in a JVM of its own, for tests that kill it or expect it not to start. */
public final class ServiceProcess extends Client implements AutoCloseable {
    private static final Pattern READY = Pattern.compile("ready at (http://[\\d.:]+),");
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    private final Path log;
    private final Process process;
    private String url;

    /** Launches it with these {@code name=value} settings, and does not wait. */
    public ServiceProcess(Path log, String... settings) throws IOException {
        this(log, List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"), settings);
    }

    public ServiceProcess(Path log, List<String> jvmFlags, String... settings) throws IOException {
        this.log = log;
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(jvmFlags);
        command.addAll(List.of(ExtantApplication.class.getName(), "--server.port=0", "--extant.warm-up=false"));
        for (String setting : settings) {
            command.add("--" + setting);
        }
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SPRING_") || name.startsWith("EXTANT_"));
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process = builder.start();
    }

    /** Waits until the service is ready, which gives true, or has exited. */
    public boolean starts() throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive()) {
            Matcher ready = READY.matcher(output());
            if (ready.find()) {
                url = ready.group(1);
                return true;
            }
            if (Instant.now().isAfter(deadline)) {
                throw new AssertionError("The service neither started nor exited:\n" + output());
            }
            Thread.sleep(100);
        }
        return false;
    }

    public String output() throws IOException {
        return Files.readString(log);
    }

    @Override
    public String url() {
        return url;
    }

    /** This process, once it is ready. */
    public ServiceProcess ready() throws IOException, InterruptedException {
        if (!starts()) {
            throw new AssertionError("The service did not start:\n" + output());
        }
        return this;
    }

    public long pid() {
        return process.pid();
    }

    /** Sends a signal, such as STOP or CONT. */
    public void signal(String name) throws IOException, InterruptedException {
        if (new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid())
                        .start()
                        .waitFor()
                != 0) {
            throw new AssertionError("The signal " + name + " was not sent");
        }
    }

    /** As {@code kill -9} does. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
