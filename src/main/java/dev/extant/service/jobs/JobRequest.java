package dev.extant.service.jobs;

import dev.extant.math.resolution.Region;
import dev.extant.service.analyses.Analyses;
import dev.extant.service.analyses.Analysis;
import dev.extant.service.definitions.Definitions;
import dev.extant.service.definitions.JobBodies;
import dev.extant.service.platform.Fields;
import dev.extant.service.resolutions.Bounds;
import dev.extant.service.resolutions.ResolutionRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The body of a job, read and checked: a region of a resolution, or another kind. */
sealed interface JobRequest {
    List<String> FIELDS = Stream.concat(ResolutionRequest.FIELDS.stream(), Bounds.OF_REGION.stream())
            .toList();

    record Resolve(ResolutionRequest request, Region region) implements JobRequest {}

    record Analyse(Analysis analysis, String body) implements JobRequest {}

    @Component
    class Reader {
        private final JobBodies bodies;
        private final Definitions definitions;
        private final Bounds bounds;
        private final Analyses analyses;

        Reader(JobBodies bodies, Definitions definitions, Bounds bounds, Analyses analyses) {
            this.bodies = bodies;
            this.definitions = definitions;
            this.bounds = bounds;
            this.analyses = analyses;
        }

        JobRequest read(HttpServletRequest request) {
            return read(body(request));
        }

        JsonNode body(HttpServletRequest request) {
            return bodies.read(request);
        }

        JobRequest read(JsonNode json) {
            Fields body = Fields.open(json, "");
            return analyses.read(body)
                    .<JobRequest>map(analysis -> new Analyse(analysis, json.toString()))
                    .orElseGet(() -> {
                        ResolutionRequest asked = ResolutionRequest.read(body.only(FIELDS), definitions);
                        return new Resolve(asked, bounds.region(body, asked));
                    });
        }
    }
}
