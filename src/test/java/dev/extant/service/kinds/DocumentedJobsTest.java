package dev.extant.service.kinds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.extant.testing.JobClient;
import dev.extant.testing.Json;
import dev.extant.testing.RunningService;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.node.ObjectNode;

/** In the manual, a block of JSON that is followed at once by another is a request and its result. */
class DocumentedJobsTest {
    @RegisterExtension
    static final RunningService service = RunningService.shared();

    private static final Pattern PAIR = Pattern.compile("```json\n([^`]*)```\n```json\n([^`]*)```");

    static Stream<Arguments> pairs() throws IOException {
        List<Arguments> pairs = new ArrayList<>();
        for (String page :
                List.of("structure.md", "maps.md", "tutorial.md", "differentials.md", "unstable.md", "quivers.md")) {
            PAIR.matcher(Files.readString(Path.of("docs", page)))
                    .results()
                    .forEach(pair -> pairs.add(Arguments.of(pair.group(1), pair.group(2))));
        }
        return pairs.stream();
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void theResultIsAsPrinted(String request, String result) {
        ObjectNode found = (ObjectNode) new JobClient(service).ask(request);
        assertThat(found.without(List.of("resolutionId", "argumentResolutionId", "region"))
                        .toString())
                .isEqualTo(Json.of(result).toString());
    }

    /** Each of its commands is run: a body is posted, and a path is fetched for the last job. */
    @Test
    void theTutorialRuns() throws IOException {
        JobClient jobs = new JobClient(service);
        String last = "";
        List<MatchResult> steps = Pattern.compile("(?s)```sh\n[^`]*?(?:-d '([^']*)'|\\$JOB(/result[^\"]*)\")")
                .matcher(Files.readString(Path.of("docs", "tutorial.md")))
                .results()
                .toList();
        assertThat(steps).hasSizeGreaterThan(4);
        for (MatchResult step : steps) {
            if (step.group(1) != null) {
                last = jobs.run(Json.of(step.group(1))).at("/links/self").asString();
            } else {
                assertThat(service.get(last + step.group(2)).expect(200).text()).contains("<circle");
            }
        }
    }
}
