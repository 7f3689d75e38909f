package dev.extant.service.jobs.web;

import dev.extant.service.definitions.scripts.JobBodies;
import dev.extant.service.http.Page;
import dev.extant.service.http.PageParameters;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.jobs.Job;
import dev.extant.service.jobs.JobStatus;
import dev.extant.service.jobs.JobView;
import dev.extant.service.jobs.JobWatch;
import dev.extant.service.jobs.Jobs;
import dev.extant.service.plans.ExampleBodies;
import dev.extant.service.plans.Kinds;
import dev.extant.service.queries.TableFormats;
import dev.extant.service.queries.TableOptions;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@Tag(name = "Jobs", description = "Compute a resolution, or extend one that is stored.")
@RestController
@RequestMapping(JobController.PATH)
class JobController {
    static final String PATH = JobView.PATH;

    private static final String INCLUDE = "include";
    private static final long NO_TIMEOUT = 0;
    private final JobBodies bodies;
    private final Kinds kinds;
    private final Jobs jobs;
    private final JobWatch watch;
    private final JobResults results;
    private final JobEvents events;

    JobController(JobBodies bodies, Kinds kinds, Jobs jobs, JobWatch watch, JobResults results, JobEvents events) {
        this.bodies = bodies;
        this.kinds = kinds;
        this.jobs = jobs;
        this.watch = watch;
        this.results = results;
        this.events = events;
    }

    @Operation(
            summary = "Resolve a module, or start another kind of job",
            description =
                    "Computes only the part of the region that is not stored yet. `Location` is the job's address.")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_JSON_VALUE,
                            schema = @Schema(ref = "JobRequest"),
                            examples = {
                                @ExampleObject(
                                        name = "The sphere",
                                        description = "The Adams E2 page at p = 2, for t ≤ 60.",
                                        value = ExampleBodies.SPHERE),
                                @ExampleObject(
                                        name = "A range of stems",
                                        description = "Ext over A(2), the E2 page of tmf.",
                                        value = ExampleBodies.STEMS),
                                @ExampleObject(
                                        name = "A finite module",
                                        description = "The mod 2 Moore spectrum.",
                                        value = ExampleBodies.TABLE),
                                @ExampleObject(
                                        name = "A presented module",
                                        description = "Over the positive braid monoid on three strands.",
                                        value = ExampleBodies.PRESENTED)
                            }))
    @WaitParameters
    @ApiResponse(
            responseCode = "200",
            description = "The job has ended, as it does at once if its region is stored. See its `status`.")
    @ApiResponse(responseCode = "202", description = "The job is queued or running.")
    @ApiResponse(responseCode = "422", description = "A value in the body cannot be used. `pointer` says which.")
    @PostMapping
    DeferredResult<ResponseEntity<JobView>> submitJob(HttpServletRequest request) {
        Kinds.Planned asked = kinds.plan(bodies.read(request));
        boolean withResult = includesResult(request);
        Job submitted = jobs.submit(asked);
        return afterWaiting(
                submitted,
                request,
                job -> ResponseEntity.status(job.status().hasEnded() ? HttpStatus.OK : HttpStatus.ACCEPTED)
                        .location(URI.create(PATH + "/" + job.id()))
                        .body(view(job, withResult)));
    }

    @Operation(summary = "List jobs, newest first")
    @Parameter(
            name = "status",
            in = ParameterIn.QUERY,
            description = "Only jobs with this status.",
            schema = @Schema(implementation = JobStatus.class))
    @PageParameters
    @GetMapping
    Page<JobView> listJobs(HttpServletRequest request) {
        QueryParameters query = QueryParameters.of(request, "status", Page.LIMIT, Page.CURSOR);
        List<JobStatus> all = List.of(JobStatus.values());
        List<JobStatus> statuses = query.oneOf(
                        "status", all.stream().map(JobStatus::label).toList())
                .map(label -> List.of(JobStatus.valueOf(label.toUpperCase(Locale.ROOT))))
                .orElse(all);
        return Page.<Job, JobView>newestFirst(
                PATH,
                query,
                (ordinal, limit) -> jobs.before(ordinal, statuses, limit),
                Job::ordinal,
                job -> job.view(null),
                job -> job.error() == null ? 0 : job.error().length());
    }

    @Operation(summary = "Get a job, or wait for it")
    @WaitParameters
    @GetMapping("/{id}")
    DeferredResult<JobView> getJob(@PathVariable String id, HttpServletRequest request) {
        boolean withResult = includesResult(request);
        return afterWaiting(jobs.get(id), request, job -> view(job, withResult));
    }

    @Operation(
            summary = "Get the result of a job",
            description =
                    "For the kinds `resolution` and `ext`, the Ext table for exactly the region that the job asked for. Each other kind has a JSON object of its own.")
    @TableFormats
    @ApiResponse(responseCode = "409", description = "The job has not succeeded.")
    @GetMapping("/{id}/result")
    ResponseEntity<byte[]> getJobResult(@PathVariable String id, HttpServletRequest request) {
        return results.answer(jobs.get(id), TableOptions.of(request, QueryParameters.of(request, TableOptions.NAMES)));
    }

    @Operation(
            summary = "Follow a job",
            description =
                    "Server-sent events: `progress` and `end` carry the job, and `groups` the Ext groups that are new.")
    @ApiResponse(
            responseCode = "200",
            description = "The stream.",
            content = @Content(mediaType = MediaType.TEXT_EVENT_STREAM_VALUE, schema = @Schema(type = "string")))
    @GetMapping("/{id}/events")
    SseEmitter followJob(@PathVariable String id, HttpServletRequest request) {
        QueryParameters.of(request);
        return events.open(jobs.get(id).id());
    }

    @Operation(
            summary = "Cancel a job",
            description = "What it has stored is kept. A job that has ended stays as it is.")
    @PostMapping("/{id}/cancel")
    JobView cancelJob(@PathVariable String id, HttpServletRequest request) {
        QueryParameters.of(request);
        return jobs.cancel(id).view(null);
    }

    @Operation(
            summary = "Delete a job that has ended",
            description = "Its resolutions stay. A result of another kind goes with the last job that asked for it.")
    @ApiResponse(responseCode = "204", description = "It is gone.")
    @ApiResponse(responseCode = "409", description = "It has not ended.")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteJob(@PathVariable String id, HttpServletRequest request) {
        QueryParameters.of(request);
        jobs.delete(id);
    }

    private <T> DeferredResult<T> afterWaiting(Job job, HttpServletRequest request, Function<Job, T> answer) {
        DeferredResult<T> deferred = new DeferredResult<>(NO_TIMEOUT);
        Duration wait = WaitPreference.of(request);
        if (job.status().hasEnded() || wait.isZero()) {
            deferred.setResult(answer.apply(job));
        } else {
            watch.await(job.id(), wait, () -> answer.apply(jobs.get(job.id().toString())))
                    .thenApply(deferred::setResult)
                    .exceptionally(wrapped ->
                            deferred.setErrorResult(Objects.requireNonNullElse(wrapped.getCause(), wrapped)));
        }
        return deferred;
    }

    private static boolean includesResult(HttpServletRequest request) {
        return QueryParameters.of(request, INCLUDE)
                .oneOf(INCLUDE, List.of("result"))
                .isPresent();
    }

    private JobView view(Job job, boolean withResult) {
        return job.view(withResult && job.status() == JobStatus.SUCCEEDED ? results.embedded(job) : null);
    }
}
