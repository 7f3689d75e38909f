package dev.extant.service.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Region;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The bidegrees that meet every condition given. It may be infinite, where a {@link Region} may not. */
@Schema(name = "Region", description = "The bidegrees (s, t) that meet every condition present.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Selection(
        @Schema(description = "Only this filtration.") @Nullable
        Integer s,

        @Schema(description = "Only this internal degree.") @Nullable
        Integer t,

        @Schema(description = "t ≤ this.", example = "60") @Nullable
        Integer maxDegree,

        @Schema(description = "s ≤ this.") @Nullable Integer maxFiltration,
        @Schema(description = "t − s ≤ this.") @Nullable Integer maxStem) {
    public static final Selection ALL = new Selection(null, null, null, null, null);

    public static Selection of(Region region) {
        return new Selection(null, null, region.maxDegree(), region.maxFiltration(), region.maxStem());
    }

    public boolean contains(int filtration, int degree) {
        return (s == null || filtration >= s)
                && filtration <= lastFiltration()
                && degree >= firstDegree()
                && degree <= lastDegree()
                && degree - filtration <= lastStem();
    }

    /** The region of a job that would compute these bidegrees; empty if they are infinitely many. */
    public Optional<Region> enclosingRegion() {
        Integer degree = least(t, maxDegree);
        Integer filtration = least(s, maxFiltration);
        return degree == null && (filtration == null || maxStem == null)
                ? Optional.empty()
                : Optional.of(new Region(degree, filtration, maxStem));
    }

    /** Whether all of these bidegrees are known, which infinitely many never are. */
    boolean liesWithin(Frontier frontier) {
        return enclosingRegion()
                .map(region -> IntStream.rangeClosed(firstFiltration(), region.lastFiltration(frontier.bottom()))
                        .allMatch(row ->
                                region.lastDegree(row) < firstDegree() || frontier.covers(row, region.lastDegree(row))))
                .orElse(false);
    }

    public int firstFiltration() {
        return Objects.requireNonNullElse(s, 0);
    }

    public int lastFiltration() {
        return Objects.requireNonNullElse(least(s, maxFiltration), Integer.MAX_VALUE);
    }

    int firstDegree() {
        return Objects.requireNonNullElse(t, Integer.MIN_VALUE);
    }

    int lastDegree() {
        return Objects.requireNonNullElse(least(t, maxDegree), Integer.MAX_VALUE);
    }

    int lastStem() {
        return Objects.requireNonNullElse(maxStem, Integer.MAX_VALUE);
    }

    /** The conditions in words, such as "s = 3, t ≤ 9". */
    public String describe() {
        List<String> conditions = new ArrayList<>();
        addIfGiven(conditions, "s = ", s);
        addIfGiven(conditions, "t = ", t);
        addIfGiven(conditions, "t ≤ ", maxDegree);
        addIfGiven(conditions, "s ≤ ", maxFiltration);
        addIfGiven(conditions, "t − s ≤ ", maxStem);
        return String.join(", ", conditions);
    }

    private static void addIfGiven(List<String> conditions, String relation, @Nullable Integer bound) {
        if (bound != null) {
            conditions.add(relation + bound);
        }
    }

    private static @Nullable Integer least(@Nullable Integer a, @Nullable Integer b) {
        return a == null || (b != null && b < a) ? b : a;
    }
}
