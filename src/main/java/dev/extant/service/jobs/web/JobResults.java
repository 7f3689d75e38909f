package dev.extant.service.jobs.web;

import dev.extant.service.charts.WithDifferentials;
import dev.extant.service.jobs.Job;
import dev.extant.service.jobs.JobStatus;
import dev.extant.service.jobs.Results;
import dev.extant.service.plans.Kinds;
import dev.extant.service.problem.Problem;
import dev.extant.service.queries.ExtTables;
import dev.extant.service.queries.TableAnswers;
import dev.extant.service.queries.TableFormat;
import dev.extant.service.queries.TableOptions;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import dev.extant.service.store.Tabular;
import java.nio.charset.StandardCharsets;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.util.RawValue;

/** The results of succeeded jobs. */
@Component
class JobResults {
    private final ResolutionStore store;
    private final ExtTables tables;
    private final TableAnswers answers;
    private final Results results;
    private final Kinds kinds;
    private final JsonMapper json;

    JobResults(
            ResolutionStore store,
            ExtTables tables,
            TableAnswers answers,
            Results results,
            Kinds kinds,
            JsonMapper json) {
        this.store = store;
        this.tables = tables;
        this.answers = answers;
        this.results = results;
        this.kinds = kinds;
        this.json = json;
    }

    /** As a value within a JSON answer. */
    Object embedded(Job job) {
        return job.isResolution() ? table(job) : new RawValue(stored(job));
    }

    ResponseEntity<byte[]> answer(Job job, TableOptions options) {
        TableFormat format = options.format();
        if (job.status() != JobStatus.SUCCEEDED) {
            String sofar = job.isResolution()
                    ? " What is stored so far is at /api/v1/resolutions/" + job.resolutionId() + "/ext."
                    : "";
            throw new Problem(
                    HttpStatus.CONFLICT,
                    "The job has no result: its status is '" + job.status().label() + "'." + sofar);
        }
        if (job.isResolution()) {
            return answers.write(table(job), options, true, true);
        }
        Class<?> type = kinds.named(job.kind()).resultType();
        if (Tabular.class.isAssignableFrom(type) && (format != TableFormat.JSON || type == ExtTable.class)) {
            return answers.write((Tabular) json.readValue(stored(job), type), options, false, true);
        }
        options.requirePage(WithDifferentials.class.isAssignableFrom(type));
        if (format != TableFormat.JSON) {
            throw new Problem(
                    HttpStatus.NOT_ACCEPTABLE,
                    "The result of a '" + job.kind() + "' job is no Ext table, and comes as JSON only.");
        }
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_JSON)
                .eTag("W/\"" + job.resultKey() + "\"")
                .body(stored(job).getBytes(StandardCharsets.UTF_8));
    }

    private ExtTable table(Job job) {
        return tables.table(store.get(job.resolutionId()), Selection.of(job.region()));
    }

    private String stored(Job job) {
        return results.find(job.resultKey())
                .orElseThrow(() -> new Problem(HttpStatus.GONE, "The result has expired. Post the job again."));
    }
}
