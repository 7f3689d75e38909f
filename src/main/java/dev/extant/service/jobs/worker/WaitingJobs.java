package dev.extant.service.jobs.worker;

import dev.extant.math.resolution.Frontier;
import dev.extant.service.jobs.Job;
import dev.extant.service.jobs.JobRepository;
import dev.extant.service.jobs.JobStatus;
import dev.extant.service.jobs.TaskTable;
import dev.extant.service.store.ResolutionStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import org.springframework.transaction.annotation.Transactional;

/**
 * Wakes the jobs whose wait is over. A job that has to wait looks again by itself only now and then, and the more rarely
 * the longer the queue is, so a long queue costs the database one sweep a second, and one after each job.
 */
@Component
class WaitingJobs {
    private final JobRepository jobs;
    private final ResolutionStore store;
    private final TaskTable tasks;
    private final Computations computations;

    WaitingJobs(JobRepository jobs, ResolutionStore store, TaskTable tasks, Computations computations) {
        this.jobs = jobs;
        this.store = store;
        this.tasks = tasks;
        this.computations = computations;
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
            if (mayGoOn && asleep.contains(job.id()) && !computations.waitsForMemory(job.id())) {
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
