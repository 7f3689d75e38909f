package dev.extant.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Definition;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.store.Advance;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.ResolutionStore;
import dev.extant.testing.RunningService;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class JobLedgerTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final Advance STEP = new Advance(
            Frontier.empty(0), new Frontier(0, List.of(0)), List.of(new GeneratorBlock(0, 0, 0, 1, new byte[1])));

    private final JobLedger ledger = service.bean(JobLedger.class);
    private final Jobs jobs = service.bean(Jobs.class);

    @Test
    void aWorkerThatWasGivenUpForDeadCannotWrite() {
        UUID job = unqueuedJob("revived");
        Attempt paused = start(job);
        Attempt revived = start(job);

        assertThat(ledger.commit(paused, STEP, 0.5)).isFalse();
        ledger.finish(paused);
        assertThat(ledger.commit(revived, STEP, 0.5)).isTrue();
        JobView view = jobs.get(job.toString()).view(null);
        assertThat(view.status()).isEqualTo(JobStatus.RUNNING);
        assertThat(view.generatorsComputed()).isEqualTo(1);
        assertThat(jobs.cancel(job.toString()).status()).isEqualTo(JobStatus.CANCELLED);
    }

    @Test
    void aResolutionHasOneWriterUntilThatJobEnds() {
        UUID first = unqueuedJob("shared");
        UUID second = unqueuedJob("shared");
        Attempt writer = start(first);
        assertThat(ledger.begin(second, true)).isInstanceOf(JobLedger.Turn.Wait.class);

        jobs.cancel(first.toString());
        assertThat(ledger.commit(writer, STEP, 0.5)).isFalse();
        assertThat(ledger.begin(second, true)).isInstanceOf(JobLedger.Turn.Compute.class);
        jobs.cancel(second.toString());
    }

    @Test
    void aJobThatKeepsKillingItsWorkerIsFailedUnlessItGetsOn() {
        UUID job = unqueuedJob("killer");
        Attempt attempt = start(job);
        IntStream.range(0, 3).forEach(i -> ledger.crashed(job, Instant.MAX));
        ledger.commit(attempt, STEP, 0.5);
        IntStream.range(0, 3).forEach(i -> ledger.crashed(job, Instant.MAX));
        assertThat(jobs.get(job.toString()).status()).isEqualTo(JobStatus.RUNNING);

        // The last death as the queue sees it: a task whose heartbeat has stopped.
        service.bean(JdbcClient.class)
                .sql("UPDATE jobs SET crashed_at = now() - interval '2 hours' WHERE id = ?")
                .param(job)
                .update();
        service.bean(JdbcClient.class)
                .sql(
                        "INSERT INTO scheduled_tasks (task_name, task_instance, execution_time, picked, last_heartbeat, version) VALUES ('job', ?, now(), true, now() - interval '1 hour', 1)")
                .param(job.toString())
                .update();
        JsonNode ended = service.get("/api/v1/jobs/" + job, "Prefer", "wait=60").json();
        assertThat(ended.at("/error/detail").asString()).contains("died 4 times", "extant.max-crashes");
        assertThat(ended.at("/error/region")).isNotEmpty();
    }

    @Test
    void workersThatDieTogetherCountOnce() {
        UUID job = unqueuedJob("outage");
        start(job);
        Instant outage = Instant.now().minusSeconds(20);
        IntStream.range(0, 8).forEach(i -> ledger.crashed(job, outage.plusMillis(100L * i)));
        assertThat(jobs.get(job.toString()).status()).isEqualTo(JobStatus.RUNNING);
        jobs.cancel(job.toString());
    }

    private Attempt start(UUID job) {
        return ((JobLedger.Turn.Compute) ledger.begin(job, true)).attempt();
    }

    /** A job that no real worker will take. */
    private static UUID unqueuedJob(String letter) {
        JsonNode algebra = JsonMapper.shared().valueToTree(Map.of("field", "F2", "generators", Map.of(letter, 1)));
        Definition definition = service.bean(Definitions.class).read(algebra, null);
        Region region = Region.through(5);
        Resolution resolution = service.bean(ResolutionStore.class)
                .choose(new ResolutionRequest(definition, definition.engineNames()), region);
        return service.bean(JobRepository.class)
                .save(Job.resolving(resolution, region, null))
                .id();
    }
}
