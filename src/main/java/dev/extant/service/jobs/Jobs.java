package dev.extant.service.jobs;

import dev.extant.math.resolution.Region;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.plans.Kinds;
import dev.extant.service.plans.Plan;
import dev.extant.service.problem.Limits;
import dev.extant.service.problem.Names;
import dev.extant.service.problem.Problem;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionRequest;
import dev.extant.service.store.ResolutionStore;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** What a client does with jobs: submit, look up, cancel and delete. */
@Component
public class Jobs {
    /** Tells this process's worker that the queue has a new task. */
    public record Queued() {}

    /** Tells it that these jobs are to stop. */
    public record Cancelled(List<UUID> jobs) {}

    private final JobRepository repository;
    private final ResolutionStore store;
    private final Results results;
    private final StoredRequests bodies;
    private final JobLedger ledger;
    private final TaskTable tasks;
    private final ApplicationEventPublisher workers;
    private final JobWatch watch;
    private final JobMetrics metrics;
    private final TransactionTemplate transactions;
    private final int queueLength;

    Jobs(
            JobRepository repository,
            ResolutionStore store,
            Results results,
            StoredRequests bodies,
            JobLedger ledger,
            TaskTable tasks,
            ApplicationEventPublisher workers,
            JobWatch watch,
            JobMetrics metrics,
            TransactionTemplate transactions,
            Limits limits) {
        this.repository = repository;
        this.store = store;
        this.results = results;
        this.bodies = bodies;
        this.ledger = ledger;
        this.tasks = tasks;
        this.workers = workers;
        this.watch = watch;
        this.metrics = metrics;
        this.transactions = transactions;
        queueLength = limits.queueLength();
    }

    /** A job that the store covers ends here. Any other is saved together with its place in the queue. */
    public Job submit(Kinds.Planned asked) {
        return submit(() -> save(asked));
    }

    /** A kind other than a resolution comes with a job of its own for each resolution that it needs. */
    private Job save(Kinds.Planned asked) {
        List<Plan.Need> needs = asked.plan().needs();
        List<Resolution> resolutions = choose(needs);
        if (asked.kind().equals(Plan.RESOLUTION)) {
            return resolve(resolutions.get(0), needs.get(0).region(), null);
        }
        Job job = repository.saveAndFlush(Job.analysing(asked.kind(), asked.plan(), resolutions));
        bodies.put(job.id(), asked.body().toString());
        if (results.has(job.resultKey())) {
            ledger.succeedFromResult(job);
            return job;
        }
        for (int i = 0; i < resolutions.size(); i++) {
            resolve(resolutions.get(i), needs.get(i).region(), job.id());
        }
        tasks.addJob(job.id());
        return job;
    }

    /** The first decides the engine of the others, since chain maps join resolutions in one basis. */
    private List<Resolution> choose(List<Plan.Need> needs) {
        List<Resolution> chosen = new ArrayList<>();
        for (Plan.Need need : needs) {
            ResolutionRequest request = chosen.isEmpty()
                    ? need.request()
                    : new ResolutionRequest(
                            need.request().definition(),
                            List.of(chosen.get(0).engine()),
                            need.request().name());
            chosen.add(store.choose(request, need.region()));
        }
        return chosen;
    }

    private Job resolve(Resolution resolution, Region region, @Nullable UUID parent) {
        Job job = repository.save(Job.resolving(resolution, region, parent));
        if (!ledger.succeedIfStored(job, resolution)) {
            store.requireRoom(resolution);
            tasks.addJob(job.id());
        }
        return job;
    }

    private Job submit(Supplier<Job> save) {
        Job job;
        try {
            job = admit(save);
        } catch (DataIntegrityViolationException e) {
            // Its resolution was deleted meanwhile, and is begun again.
            job = admit(save);
        }
        metrics.submitted(job);
        if (!job.status().hasEnded()) {
            workers.publishEvent(new Queued());
        }
        return job;
    }

    private Job admit(Supplier<Job> save) {
        return transactions.execute(transaction -> {
            Job job = save.get();
            if (!job.status().hasEnded() && repository.countByParentIdNullAndEndedAtNull() > queueLength) {
                throw Limits.exceeded(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "The queue is full, so try again later",
                        "queue-length",
                        queueLength);
            }
            return job;
        });
    }

    public Job get(String id) {
        return QueryParameters.id(id)
                .flatMap(repository::findById)
                .orElseThrow(() -> new Problem(HttpStatus.NOT_FOUND, "There is no job " + Names.quote(id) + "."));
    }

    /** Ends the job at once. A worker in another process learns of it when its next commit is refused. */
    public Job cancel(String id) {
        List<UUID> stopped = ledger.cancel(get(id).id());
        workers.publishEvent(new Cancelled(stopped));
        stopped.forEach(watch::look);
        return get(id);
    }

    /** Removes the record of a job that has ended, and its result unless another job has asked for that too. */
    public void delete(String id) {
        Job job = get(id);
        if (!job.status().hasEnded()) {
            throw new Problem(
                    HttpStatus.CONFLICT,
                    "The job is " + job.status().label() + ". Cancel it or let it end, then delete again.");
        }
        repository.delete(job);
        if (!job.isResolution()) {
            results.dropIfUnasked(job.resultKey());
        }
    }

    public List<Job> before(long ordinal, Collection<JobStatus> statuses, Limit limit) {
        return repository.findByParentIdNullAndStatusInAndOrdinalLessThanOrderByOrdinalDesc(statuses, ordinal, limit);
    }
}
