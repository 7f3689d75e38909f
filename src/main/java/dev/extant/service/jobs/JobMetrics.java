package dev.extant.service.jobs;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import org.springframework.stereotype.Component;

/** The queue, job times and cache hits, for Prometheus. */
@Component
class JobMetrics {
    private final MeterRegistry registry;

    JobMetrics(MeterRegistry registry, JobRepository jobs) {
        this.registry = registry;
        for (JobStatus status : List.of(JobStatus.QUEUED, JobStatus.RUNNING)) {
            Gauge.builder("extant.jobs.open", () -> jobs.countByParentIdNullAndEndedAtNullAndStatus(status))
                    .description("The jobs in the queue that all processes share")
                    .tag("status", status.label())
                    .register(registry);
        }
    }

    void submitted(Job job) {
        registry.counter(
                        "extant.cache.requests",
                        "cache",
                        "store",
                        "result",
                        job.status().hasEnded() ? "hit" : "miss")
                .increment();
    }

    void ended(Job job) {
        registry.timer(
                        "extant.jobs.duration",
                        "kind",
                        job.kind(),
                        "status",
                        job.status().label())
                .record(Duration.ofMillis(job.elapsedMillis()));
    }
}
