package dev.extant.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import tools.jackson.databind.JsonNode;

/** Runs jobs and follows lists, as a user's program would. */
public record JobClient(Client client) {
    private static final int PATIENCE_SECONDS = 100;

    /** The job, which must succeed. */
    public JsonNode run(Object request) {
        JsonNode job = client.post("/api/v1/jobs", request, "Prefer", "wait=" + PATIENCE_SECONDS)
                .expect(200)
                .json();
        assertThat(job.path("status").asString()).as(job.toString()).isEqualTo("succeeded");
        return job;
    }

    /** The result of a job in the short form of {@link Json}. */
    public JsonNode ask(String request) {
        return result(run(Json.of(request)));
    }

    public JsonNode result(JsonNode job) {
        return client.get(job.at("/links/result").asString()).expect(200).json();
    }

    public void awaitRunning(String jobPath) {
        String status = client.get(jobPath).json().path("status").asString();
        for (int i = 0; i < PATIENCE_SECONDS && status.equals("queued"); i++) {
            status = client.get(jobPath, "Prefer", "wait=1")
                    .json()
                    .path("status")
                    .asString();
        }
        assertThat(status).isEqualTo("running");
    }

    /** The items on all pages of a list. */
    public List<JsonNode> items(String path) {
        List<JsonNode> items = new ArrayList<>();
        for (String next = path; next != null; ) {
            JsonNode page = client.get(next).expect(200).json();
            items.addAll(page.required("items").values());
            next = page.required("next").stringValue(null);
        }
        return items;
    }

    /** The groups of an Ext table, as [s, t, dimension]. */
    public static List<List<Integer>> groups(JsonNode table) {
        return table.required("groups")
                .valueStream()
                .map(group -> List.of(
                        group.required("s").asInt(),
                        group.required("t").asInt(),
                        group.required("dimension").asInt()))
                .toList();
    }
}
