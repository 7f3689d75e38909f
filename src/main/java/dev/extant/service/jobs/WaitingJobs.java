package dev.extant.service.jobs;

import dev.extant.math.resolution.Frontier;
import dev.extant.service.resolutions.ResolutionStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.lang3.ObjectUtils;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Wakes the jobs whose wait is over. A job that has to wait looks again by itself only now and then, and the more rarely
 * the longer the queue is, so a long queue costs the database one sweep a second, and one after each job.
 */
@Component
class WaitingJobs {
    private static final Duration SHORTEST_WAIT = Duration.ofMillis(50);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(2);

    /** Beyond a few open jobs, each further one adds this to the wait of all. */
    private static final Duration WAIT_PER_JOB = Duration.ofMillis(500);

    private static final int FEW = 4;

    private final JobRepository jobs;
    private final ResolutionStore store;
    private final TaskTable tasks;
    private final Runs runs;

    WaitingJobs(JobRepository jobs, ResolutionStore store, TaskTable tasks, Runs runs) {
        this.jobs = jobs;
        this.store = store;
        this.tasks = tasks;
        this.runs = runs;
    }

    /** How long a job that has to wait leaves it until its next turn: a tenth of its age, or longer in a long queue. */
    static Duration pause(Duration age, long openJobs) {
        Duration own = ObjectUtils.max(SHORTEST_WAIT, ObjectUtils.min(LONGEST_WAIT, age.dividedBy(10)));
        Duration shared = WAIT_PER_JOB.multipliedBy(openJobs - FEW);
        // A small job must not miss the moment from which it may run beside a large one.
        Duration untilShortWaitEnds = JobLedger.SHORT_WAIT.minus(age);
        return ObjectUtils.max(
                own, untilShortWaitEnds.isNegative() ? shared : ObjectUtils.min(shared, untilShortWaitEnds));
    }

    /** Returns whether any job was woken. Its turn decides whether it really goes on. */
    @Transactional
    boolean sweep() {
        Set<UUID> asleep = tasks.sleepingJobs();
        List<Job> open = asleep.isEmpty() ? List.of() : jobs.findByEndedAtNullOrderByOrdinal();
        Set<UUID> waitingParents =
                open.stream().flatMap(job -> job.parentId().stream()).collect(Collectors.toSet());
        Set<UUID> taken = open.stream()
                .filter(job -> job.isResolution() && job.status() == JobStatus.RUNNING)
                .map(Job::resolutionId)
                .collect(Collectors.toCollection(HashSet::new));
        Set<String> resultsUnderWay = new HashSet<>();
        Map<UUID, Frontier> frontiers = new HashMap<>();
        List<UUID> ready = new ArrayList<>();
        for (Job job : open) {
            boolean mayGoOn = job.isResolution()
                    ? taken.add(job.resolutionId())
                            || frontiers
                                    .computeIfAbsent(
                                            job.resolutionId(),
                                            id -> store.get(id).frontier())
                                    .covers(job.region())
                    : resultsUnderWay.add(job.resultKey()) && !waitingParents.contains(job.id());
            if (mayGoOn && asleep.contains(job.id()) && !runs.waitsForMemory(job.id())) {
                ready.add(job.id());
            }
        }
        // So is a task whose job was cancelled while it slept, which then ends.
        Set<UUID> openIds = open.stream().map(Job::id).collect(Collectors.toSet());
        asleep.stream().filter(id -> !openIds.contains(id)).forEach(ready::add);
        tasks.wake(ready);
        return !ready.isEmpty();
    }
}
