package dev.extant.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.MemoryResolution;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.module.TableModule;
import dev.extant.math.tuned.TunedEngine;
import dev.extant.service.database.RestartableDatabase;
import dev.extant.service.jobs.worker.Housekeeping;
import dev.extant.service.store.ResolutionStore;
import dev.extant.testing.RunningService;
import dev.extant.testing.ServiceProcess;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Real processes and a real PostgreSQL are killed and paused. Each job must end with the bytes of an undisturbed run. */
class FaultsTest {
    private static final int K = 130;
    private static final Engine SPHERE = new TunedEngine(Profile.whole(2), TableModule.groundField(2));

    @TempDir
    static Path folder;

    private static RestartableDatabase database;
    private static RunningService api;
    private static List<GeneratorBlock> undisturbed;

    private final Random random = new Random(Long.getLong("extant.test.seed", 1));
    private String job;

    @BeforeAll
    static void start() {
        database = new RestartableDatabase(folder);
        api = RunningService.with(settings("extant.role=api")).start();
        undisturbed = MemoryResolution.of(SPHERE, Region.through(K)).allBlocks();
    }

    @AfterAll
    static void stop() throws IOException {
        api.close();
        database.close();
    }

    private static String[] settings(String... further) {
        List<String> quick =
                List.of("extant.role=worker", "extant.threads=1", "extant.heartbeat=500ms", "extant.max-crashes=100");
        Map<String, String> byName = new LinkedHashMap<>();
        Stream.of(database.settings(), quick, List.of(further))
                .flatMap(List::stream)
                .forEach(setting -> byName.put(setting.substring(0, setting.indexOf('=')), setting));
        return byName.values().toArray(String[]::new);
    }

    private static ServiceProcess process(String... further) throws IOException, InterruptedException {
        return new ServiceProcess(Files.createTempFile(folder, "worker", ".log"), settings(further)).ready();
    }

    @Test
    void aJobOutlivesRandomKills() throws Exception {
        submit();
        for (int round = 0; round < 2; round++) {
            try (ServiceProcess worker = process("extant.spread=false")) {
                awaitMore();
                Thread.sleep(random.nextInt(700));
                worker.kill();
            }
        }
        finishOnAnotherWorker(() -> {});
    }

    @Test
    void requestsAreToldAndJobsWaitWhileTheDatabaseIsAway() throws Exception {
        try (RunningService worker =
                RunningService.with(settings("extant.spread=false")).start()) {
            assertThat(worker.get("/api/v1/jobs").expect(404).detail()).contains("extant.role");
            submit();
            awaitMore();
            database.crash();
            try {
                assertThat(api.get(job).expect(503).detail()).contains("database");
                assertThat(api.get("/api/v1/ext?algebra=A&s=1").expect(503).header("Retry-After"))
                        .isEqualTo("5");
            } finally {
                database.restart();
            }
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> api.get(job).status() == 200);
            assertEndsUndisturbed();
        }
    }

    @Test
    void twoWorkersShareAResolutionAndOneIsKilled() throws Exception {
        try (ServiceProcess doomed = process();
                RunningService survivor = RunningService.with(settings()).start()) {
            Awaitility.await().until(() -> survivor.bean(Housekeeping.class).workers() == 2);
            submit();
            JdbcClient jdbc = api.bean(JdbcClient.class);
            Awaitility.await()
                    .atMost(Duration.ofMinutes(1))
                    .until(() -> jdbc.sql("SELECT count(*) FROM scheduled_tasks WHERE task_name = 'range' AND picked")
                                    .query(Long.class)
                                    .single()
                            >= 2);
            awaitMore();
            assertThat(status().path("status").asString()).isEqualTo("running");
            doomed.kill();
            assertEndsUndisturbed();
        }
    }

    @Test
    void aPausedWorkerComesBackAndWritesNothingTwice() throws Exception {
        try (ServiceProcess paused = process("extant.spread=false")) {
            submit();
            awaitMore();
            paused.signal("STOP");
            try {
                finishOnAnotherWorker(() -> {
                    awaitMore();
                    paused.signal("CONT");
                });
            } finally {
                paused.signal("CONT");
            }
        }
    }

    @Test
    void aLoneWorkerThatWasPausedCarriesOn() throws Exception {
        try (ServiceProcess paused = process("extant.spread=false", "extant.max-crashes=1")) {
            submit();
            awaitMore();
            paused.signal("STOP");
            Thread.sleep(3500);
            paused.signal("CONT");
            assertEndsUndisturbed();
            assertThat(api.bean(JdbcClient.class)
                            .sql("SELECT max(attempt) FROM jobs")
                            .query(Integer.class)
                            .single())
                    .isEqualTo(1);
        }
    }

    @Test
    void aLockThatAPausedWorkerHoldsIsBroken() throws Exception {
        submit();
        try (Connection stuck = api.bean(DataSource.class).getConnection();
                Statement statement = stuck.createStatement()) {
            statement.execute("BEGIN; SELECT FROM resolutions FOR UPDATE");
            finishOnAnotherWorker(() -> {});
            assertThatThrownBy(() -> statement.execute("COMMIT")).isInstanceOf(SQLException.class);
        }
    }

    private interface Step {
        void take() throws Exception;
    }

    private void finishOnAnotherWorker(Step meanwhile) throws Exception {
        assertThat(status().path("status").asString()).isIn("queued", "running");
        try (RunningService worker = RunningService.with(settings("extant.spread=false", "extant.threads=2"))) {
            worker.start();
            meanwhile.take();
            assertEndsUndisturbed();
        }
    }

    private void submit() {
        job = api.post("/api/v1/jobs", Map.of("algebra", "A", "maxDegree", K))
                .expect(202)
                .header("Location");
    }

    private JsonNode status() {
        return api.get(job).expect(200).json();
    }

    private void awaitMore() {
        int before = status().path("generatorsComputed").asInt();
        Awaitility.await()
                .atMost(Duration.ofMinutes(1))
                .until(() -> status().path("generatorsComputed").asInt() > before);
    }

    private void assertEndsUndisturbed() {
        JsonNode ended = api.get(job, "Prefer", "wait=100").expect(200).json();
        assertThat(ended.path("status").asString()).as(ended.toString()).isEqualTo("succeeded");
        assertThat(ended.path("generatorsComputed").asInt())
                .isEqualTo(undisturbed.stream().mapToInt(GeneratorBlock::count).sum());
        ResolutionStore store = api.bean(ResolutionStore.class);
        StoredResolution stored = store.snapshot(
                store.get(UUID.fromString(ended.path("resolutionId").asString())));
        assertThat(IntStream.rangeClosed(0, K)
                        .boxed()
                        .flatMap(s -> stored.blocks(s).stream())
                        .toList())
                .isEqualTo(undisturbed);
    }

    @AfterEach
    void clear() {
        api.send(
                        "DELETE",
                        api.post(job + "/cancel", null)
                                .json()
                                .at("/links/resolution")
                                .asString(),
                        null)
                .expect(204);
    }
}
