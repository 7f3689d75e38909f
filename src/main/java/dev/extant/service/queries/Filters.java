package dev.extant.service.queries;

import dev.extant.service.http.QueryParameters;
import dev.extant.service.json.JsonShape;
import dev.extant.service.plans.Planner;
import dev.extant.service.store.Selection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The filters in a query string. A query starts no work, so it may reach whatever was stored under a higher limit. */
final class Filters {
    static final List<String> NAMES = JsonShape.names(Selection.class);

    private Filters() {}

    static Selection read(QueryParameters query) {
        int any = -Planner.LARGEST_SAFE;
        return new Selection(
                bound(query, "s", 0),
                bound(query, "t", any),
                bound(query, "maxDegree", any),
                bound(query, "maxFiltration", 0),
                bound(query, "maxStem", any));
    }

    private static @Nullable Integer bound(QueryParameters query, String name, int least) {
        return query.integer(name, least, Planner.LARGEST_SAFE).orElse(null);
    }

    /** Those, and the parameters that choose how a table is written. */
    static final List<String> WITH_OPTIONS =
            Stream.concat(NAMES.stream(), TableOptions.NAMES.stream()).toList();
}
