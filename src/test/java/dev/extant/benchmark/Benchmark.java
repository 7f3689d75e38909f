package dev.extant.benchmark;

import dev.extant.page.Browser;
import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.ServiceProcess;
import dev.extant.testing.TestDatabases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Times jobs on real services with a real PostgreSQL, storage included. Each figure is printed beside the one that it is
 * to be compared with. The arguments choose sections; none means all. See docs/performance.md.
 */
public final class Benchmark {
    private static final List<String> VECTOR = List.of("--add-modules=jdk.incubator.vector", "-Xmx4g");
    private static final List<String> SCALAR = List.of("-Xmx4g");

    private interface Section {
        void run() throws Exception;
    }

    private Benchmark() {}

    public static void main(String[] arguments) throws Exception {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("cases", Benchmark::cases);
        sections.put("growth", Benchmark::growth);
        sections.put("large", Benchmark::large);
        sections.put("reuse", Benchmark::reuse);
        sections.put("maps", Benchmark::maps);
        sections.put("differentials", Benchmark::differentials);
        sections.put("projectives", Benchmark::projectives);
        sections.put("page", Benchmark::page);
        sections.put("workers", Benchmark::workers);
        for (String name : arguments.length == 0 ? sections.keySet() : List.of(arguments[0].split(",", -1))) {
            System.out.println("\n" + name);
            Objects.requireNonNull(sections.get(name), () -> "The sections are " + sections.keySet())
                    .run();
        }
    }

    /** The sphere is run twice first, so that all are timed in a JVM that has compiled the tuned engine. */
    private static void cases() throws Exception {
        Map<String, List<Double>> times = new LinkedHashMap<>();
        Map<String, JsonNode> tables = new HashMap<>();
        for (int column = 0; column < 3; column++) {
            try (ServiceProcess service = start(
                    column == 2 ? SCALAR : VECTOR, TestDatabases.create(), "extant.threads=" + (column == 1 ? 1 : 0))) {
                warm(service);
                Cases.all().forEach((name, request) -> {
                    JsonNode job = run(service, request);
                    JsonNode table = new JobClient(service).result(job);
                    if (!tables.computeIfAbsent(name, key -> table).equals(table)) {
                        throw new AssertionError(name + " gives different tables");
                    }
                    times.computeIfAbsent(name, key -> new ArrayList<>()).add(seconds(job));
                });
            }
        }
        System.out.println("| Case | All threads | One thread | Scalar kernels |");
        times.forEach((name, row) ->
                System.out.printf("| %s | %.2f | %.2f | %.2f |%n", name, row.get(0), row.get(1), row.get(2)));
    }

    /** Each in a new JVM. */
    private static void growth() throws Exception {
        System.out.println("| t ≤ | Seconds | Peak memory, MB | Stored, MB | The stored table, ms |");
        for (int k = 120; k <= 200; k += 40) {
            try (ServiceProcess service = start(VECTOR, TestDatabases.create())) {
                JsonNode job = run(service, Cases.sphere(k));
                long start = System.nanoTime();
                service.get("/api/v1/ext?algebra=A&maxDegree=" + k).expect(200);
                double query = (System.nanoTime() - start) / 1e6;
                double stored = service.get(job.at("/links/resolution").asString())
                                .json()
                                .path("storedBytes")
                                .asDouble()
                        / 1e6;
                System.out.printf(
                        "| %d | %.1f | %s | %.1f | %.0f |%n", k, seconds(job), peakMegabytes(service), stored, query);
            }
        }
    }

    /** Each in a new JVM. The first is the baseline of the others. */
    private static void large() throws Exception {
        System.out.println("| Job | Heap | Seconds |");
        for (String job : List.of(
                "4g {algebra: 'A', maxDegree: 175}",
                "4g {algebra: 'A', module: 'RP(1,inf)', maxDegree: 120}",
                "4g {algebra: 'A', module: 'CP(1,inf)', maxDegree: 120}",
                "4g {algebra: 'A_3', maxDegree: 400}",
                "4g {algebra: 'A_5', maxDegree: 1400}",
                "2g {algebra: 'A', maxDegree: 200}")) {
            String[] parts = job.split(" ", 2);
            try (ServiceProcess service = start(List.of(VECTOR.get(0), "-Xmx" + parts[0]), TestDatabases.create())) {
                System.out.printf("| %s | %s | %.1f |%n", parts[1], parts[0], seconds(run(service, Json.of(parts[1]))));
            }
        }
    }

    private static void reuse() throws Exception {
        TestDatabases.Database database = TestDatabases.create();
        double cold;
        try (ServiceProcess service = start(VECTOR, database)) {
            cold = timeAndDelete(service, Cases.sphere(160));
            double fresh = timeAndDelete(service, Cases.sphere(160));
            run(service, Cases.sphere(150));
            double extension = timeAndDelete(service, Cases.sphere(160));
            compare("150 to 160, against a fresh run in a warm JVM", extension, fresh);
            compare("150 to 160, against a fresh run in a new JVM", extension, cold);
            for (String state : List.of("first", "second", "third")) {
                JsonNode job = run(service, Cases.sphere(120));
                String products = "{kind: 'products', algebra: 'A', maxDegree: 120";
                compare(
                        "All h_i products to 120, " + state + " time, against the resolution",
                        seconds(run(service, Json.of(products + "}"))),
                        seconds(job));
                compare(
                        "Products by d0 to 120, " + state + " time, against the resolution",
                        timeAndDelete(service, Json.of(products + ", by: ['d0']}")),
                        seconds(job));
            }
            run(service, Cases.sphere(158));
        }
        try (ServiceProcess service = start(VECTOR, database)) {
            compare(
                    "158 to 160 after a restart, against a fresh run in a new JVM",
                    seconds(run(service, Cases.sphere(160))),
                    cold);
        }
    }

    /** Each job beside the resolutions that it needs. The first bound is there to have the code compiled. */
    private static void maps() throws Exception {
        try (ServiceProcess service = start(VECTOR, TestDatabases.create())) {
            warm(service);
            for (int k : new int[] {100, 120, 150}) {
                String bounds = "algebra: 'A', maxDegree: " + k + "}";
                JsonNode sphere = run(service, Cases.sphere(k));
                if (k < 150) {
                    double both = seconds(sphere) + seconds(run(service, Json.of("{module: 'C2', " + bounds)));
                    compare(
                            "The bottom cell of C2 to " + k,
                            timeAndDelete(
                                    service,
                                    Json.of("{kind: 'induced-map', map: {source: 'C2', images: {x0: '1'}}, " + bounds)),
                            both);
                    compare("Sq0 to " + k, seconds(run(service, Json.of("{kind: 'sq0', " + bounds))), seconds(sphere));
                    compare(
                            "The one product d0*g with " + k + " stored",
                            seconds(run(service, Json.of("{kind: 'products', by: ['d0'], of: ['g'], " + bounds))),
                            seconds(sphere));
                }
                compare(
                        "The Ext algebra to " + k,
                        timeAndDelete(service, Json.of("{kind: 'ext-algebra', " + bounds)),
                        seconds(sphere));
            }
        }
    }

    /** Each in a new JVM, so that d2 includes its resolution. */
    private static void differentials() throws Exception {
        for (String bounds : List.of("maxDegree: 100", "maxDegree: 140", "maxStem: 127")) {
            compare(
                    "d2 of the sphere, " + bounds + ", against its resolution",
                    afresh("{kind: 'differentials', algebra: 'A', " + bounds + "}"),
                    afresh("{algebra: 'A', " + bounds + "}"));
        }
    }

    private static double afresh(String request) throws Exception {
        try (ServiceProcess service = start(VECTOR, TestDatabases.create())) {
            return seconds(run(service, Json.of(request)));
        }
    }

    /** Unstable modules and quivers. The first round is there to have the code compiled. */
    private static void projectives() throws Exception {
        try (ServiceProcess service = start(VECTOR, TestDatabases.create())) {
            for (String round : List.of("new JVM", "warm JVM")) {
                double stable = timeAndDelete(service, Json.of("{algebra: 'A', engine: 'groebner', maxDegree: 80}"));
                compare(
                        "S[3] unstably to 80, " + round + ", against the stable sphere",
                        timeAndDelete(
                                service, Json.of("{algebra: 'A', module: 'S[3]', unstable: true, maxDegree: 80}")),
                        stable);
                Cases.quivers()
                        .forEach((name, request) -> compare(
                                name + ", " + round + ", against the same", timeAndDelete(service, request), stable));
            }
        }
    }

    /** The chart of the sphere to t = 200, beside a small one. It needs Chromium. */
    private static void page() throws Exception {
        try (ServiceProcess service = start(VECTOR, TestDatabases.create());
                Browser browser = new Browser(Path.of(System.getProperty("java.io.tmpdir")))) {
            for (int k : new int[] {60, 200}) {
                ChartTimes.print(
                        browser,
                        service.url() + "/#/job/"
                                + run(service, Cases.sphere(k)).path("id").asString(),
                        k);
            }
        }
    }

    private static void workers() throws Exception {
        TestDatabases.Database database = TestDatabases.create();
        try (ServiceProcess first = start(VECTOR, database, "extant.threads=1")) {
            warm(first);
            double alone = timeAndDelete(first, Cases.sphere(160));
            try (ServiceProcess second = start(VECTOR, database, "extant.threads=1")) {
                warm(second);
                compare(
                        "Sphere to 160 on two one-thread workers, against one",
                        timeAndDelete(first, Cases.sphere(160)),
                        alone);
            }
        }
    }

    private static void warm(ServiceProcess service) {
        timeAndDelete(service, Cases.sphere(140));
        timeAndDelete(service, Cases.sphere(130));
    }

    private static void compare(String what, double seconds, double baseline) {
        System.out.printf("%s: %.2f s against %.2f s, %.0f%%%n", what, seconds, baseline, 100 * seconds / baseline);
    }

    private static ServiceProcess start(List<String> flags, TestDatabases.Database database, String... settings)
            throws IOException, InterruptedException {
        Path log = Files.createTempFile("extant-benchmark-", ".log");
        log.toFile().deleteOnExit();
        return new ServiceProcess(
                        log,
                        flags,
                        Stream.concat(database.settings().stream(), Stream.of(settings))
                                .toArray(String[]::new))
                .ready();
    }

    private static JsonNode run(ServiceProcess service, JsonNode request) {
        JsonNode job =
                service.post("/api/v1/jobs", request, "Prefer", "wait=100").json();
        while (job.path("endedAt").isNull()) {
            job = service.get(job.at("/links/self").asString(), "Prefer", "wait=100")
                    .json();
        }
        if (!job.path("status").asString().equals("succeeded")) {
            throw new AssertionError(job.toString());
        }
        return job;
    }

    private static double timeAndDelete(ServiceProcess service, JsonNode request) {
        JsonNode job = run(service, request);
        service.send("DELETE", job.at("/links/resolution").asString(), null).expect(204);
        return seconds(job);
    }

    private static double seconds(JsonNode job) {
        return job.path("elapsedMillis").asDouble() / 1000;
    }

    /** The most that the process has had resident, where Linux tells it. */
    private static String peakMegabytes(ServiceProcess service) throws IOException {
        Path status = Path.of("/proc", String.valueOf(service.pid()), "status");
        Matcher peak =
                Pattern.compile("VmHWM:\\s*(\\d+)").matcher(Files.exists(status) ? Files.readString(status) : "");
        return peak.find() ? String.valueOf(Long.parseLong(peak.group(1)) / 1024) : "unknown";
    }
}
