package dev.extant.service.resolutions;

import dev.extant.math.ext.VanishingLine;
import dev.extant.math.resolution.Region;
import dev.extant.service.definitions.Definition;
import dev.extant.service.platform.Fields;
import dev.extant.service.platform.Limits;
import dev.extant.service.platform.Names;
import dev.extant.service.platform.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Reads the bounds of a request, and keeps them small enough that sums of degrees cannot overflow. */
@Component
public class Bounds {
    /** The bounds of a job. */
    public static final List<String> OF_REGION = List.of("maxDegree", "maxFiltration", "maxStem");

    /** The filters of a query. */
    static final List<String> OF_SELECTION = List.of("s", "t", "maxDegree", "maxFiltration", "maxStem");

    private static final int LARGEST_SAFE = Integer.MAX_VALUE / 8;

    private final int limit;

    Bounds(Limits limits) {
        limit = Math.min(limits.degree(), LARGEST_SAFE);
    }

    public Region region(Fields body, ResolutionRequest request) {
        return region(body, request, 0);
    }

    /**
     * The region of a job. Over a Steenrod algebra a stem alone is enough: the vanishing line gives the filtration.
     *
     * @param top the top degree of the coefficients N, since Ext(M, N) is Ext(M ⊗ D(N), K)
     */
    public Region region(Fields body, ResolutionRequest request, int top) {
        Selection given = selection(body);
        Integer stem = given.maxStem();
        Definition definition = request.definition();
        return given.enclosingRegion()
                .or(() -> definition
                        .steenrod()
                        .flatMap(algebra -> Optional.ofNullable(stem).map(last -> {
                            int bottom =
                                    definition.engine(request.engines().get(0)).bottomDegree() - top;
                            return new Region(null, VanishingLine.filtration(algebra, last - bottom), last);
                        })))
                .orElseThrow(() -> Problem.invalid(
                        "/maxDegree",
                        "The job has no end. Give 'maxDegree', or both 'maxStem' and 'maxFiltration'. Over a Steenrod"
                                + " algebra 'maxStem' alone will do."));
    }

    /** Whether a job's body gives none of the bounds. */
    public static boolean areAbsent(Fields body) {
        return OF_REGION.stream().noneMatch(body::has);
    }

    /** The highest degree that a job may reach. */
    public int limit() {
        return limit;
    }

    /** For the kinds of job that have no other bound. */
    public int maxDegree(Fields body) {
        return checked("maxDegree", body.integer("maxDegree"), body.pointer("maxDegree"));
    }

    Selection selection(Fields body) {
        return read(name -> body.has(name) ? checked(name, body.integer(name), body.pointer(name)) : null);
    }

    /** A query starts no work, so it may reach whatever was stored under a higher limit. */
    static Selection selection(QueryParameters query) {
        return read(name -> query.integer(name, isFiltration(name) ? 0 : -LARGEST_SAFE, LARGEST_SAFE)
                .orElse(null));
    }

    private static Selection read(Function<String, @Nullable Integer> bound) {
        return new Selection(
                bound.apply("s"),
                bound.apply("t"),
                bound.apply("maxDegree"),
                bound.apply("maxFiltration"),
                bound.apply("maxStem"));
    }

    private int checked(String name, int value, String pointer) {
        if (value < 0 && isFiltration(name)) {
            throw Problem.invalid(pointer, Names.quote(name) + " must be at least 0, not " + value + ".");
        }
        if (value > limit || value < -limit) {
            throw Limits.exceeded(pointer, Names.quote(name) + " is " + value, "degree", limit);
        }
        return value;
    }

    private static boolean isFiltration(String name) {
        return name.equals("s") || name.equals("maxFiltration");
    }
}
