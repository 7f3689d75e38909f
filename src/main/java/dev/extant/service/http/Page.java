package dev.extant.service.http;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Limit;

/** Part of a list. */
public record Page<T>(
        List<T> items,

        @Schema(description = "The link to the rest of the list; null at its end.") @Nullable
        String next) {
    public static final String CURSOR = "cursor";
    public static final String LIMIT = "limit";

    /** A page ends with the item that takes its text to this length. */
    public static final int MOST_CHARACTERS = 4 << 20;

    private static final int DEFAULT_ROWS = 100;
    private static final int MOST_ROWS = 1000;

    /**
     * A page of a table that numbers its rows as they come. It ends early once it is large.
     *
     * @param below finds the rows with lower ordinals than the one given, highest first
     * @param characters the length of the part of an item that has no bound of its own
     */
    public static <R, T> Page<T> newestFirst(
            String path,
            QueryParameters query,
            BiFunction<Long, Limit, List<R>> below,
            ToLongFunction<R> ordinal,
            Function<R, T> view,
            ToLongFunction<T> characters) {
        int limit = query.integer(LIMIT, 1, MOST_ROWS).orElse(DEFAULT_ROWS);
        List<R> rows = below.apply(query.number(CURSOR, 0, Long.MAX_VALUE).orElse(Long.MAX_VALUE), Limit.of(limit + 1));
        List<T> items = new ArrayList<>();
        for (long size = 0; items.size() < Math.min(limit, rows.size()) && size < MOST_CHARACTERS; ) {
            items.add(view.apply(rows.get(items.size())));
            size += characters.applyAsLong(items.get(items.size() - 1));
        }
        String next = rows.size() > items.size()
                ? query.link(path, Long.toString(ordinal.applyAsLong(rows.get(items.size() - 1))))
                : null;
        return new Page<>(items, next);
    }
}
