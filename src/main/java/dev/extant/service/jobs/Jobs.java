package dev.extant.service.jobs;

import dev.extant.math.resolution.Region;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import dev.extant.service.resolutions.QueryParameters;
import dev.extant.service.resolutions.Resolution;
import dev.extant.service.resolutions.ResolutionRequest;
import dev.extant.service.resolutions.ResolutionStore;
import java.util.Collection;
import java.util.List;
import org.springframework.data.domain.Limit;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** What a client does with jobs: submit, look up and cancel. */
@Component
class Jobs {
    private final JobRepository repository;
    private final ResolutionStore store;
    private final JobLedger ledger;
    private final JobQueue queue;
    private final JobRunner runner;
    private final JobWatch watch;
    private final TransactionTemplate transactions;

    Jobs(
            JobRepository repository,
            ResolutionStore store,
            JobLedger ledger,
            JobQueue queue,
            JobRunner runner,
            JobWatch watch,
            TransactionTemplate transactions) {
        this.repository = repository;
        this.store = store;
        this.ledger = ledger;
        this.queue = queue;
        this.runner = runner;
        this.watch = watch;
        this.transactions = transactions;
    }

    /** A job that the store covers ends here. Any other is saved together with its place in the queue. */
    Job submit(ResolutionRequest request, Region region) {
        Job job = transactions.execute(transaction -> {
            Resolution resolution = store.choose(request, region);
            Job saved = repository.save(new Job(resolution, region));
            if (!ledger.succeedIfStored(saved, resolution)) {
                queue.add(saved.id());
            }
            return saved;
        });
        if (!job.status().hasEnded()) {
            queue.wake();
        }
        return job;
    }

    Job get(String id) {
        return QueryParameters.id(id).flatMap(repository::findById).orElseThrow(() -> unknown(id));
    }

    /** Ends the job at once. A worker in another process learns of it when its next commit is refused. */
    Job cancel(String id) {
        Job job = transactions.execute(transaction -> {
            Job locked =
                    QueryParameters.id(id).flatMap(repository::findLockedById).orElseThrow(() -> unknown(id));
            if (!locked.status().hasEnded()) {
                locked.cancel();
            }
            return locked;
        });
        runner.stop(job.id());
        watch.ended(job.id());
        return job;
    }

    List<Job> before(long ordinal, Collection<JobStatus> statuses, Limit limit) {
        return repository.findByStatusInAndOrdinalLessThanOrderByOrdinalDesc(statuses, ordinal, limit);
    }

    private static Problem unknown(String id) {
        return new Problem(HttpStatus.NOT_FOUND, "There is no job " + Names.quote(id) + ".");
    }
}
