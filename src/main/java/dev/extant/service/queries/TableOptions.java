package dev.extant.service.queries;

import dev.extant.service.charts.Drawing;
import dev.extant.service.charts.WithDifferentials;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.store.Tabular;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;

/**
 * How a table is to be written.
 *
 * @param adapted whether a chart's dots are the adapted basis
 * @param page that of the spectral sequence, if one is asked for
 */
public record TableOptions(TableFormat format, boolean adapted, Optional<Integer> page) {
    static final String CLASSES = "classes";
    static final String PAGE = "page";
    public static final List<String> NAMES = List.of(TableFormat.PARAMETER, CLASSES, PAGE);

    public static TableOptions of(HttpServletRequest request, QueryParameters query) {
        return new TableOptions(
                TableFormat.of(request, query),
                query.oneOf(CLASSES, List.of("generators", "adapted"))
                        .filter("adapted"::equals)
                        .isPresent(),
                query.integer(PAGE, 2, 3));
    }

    /** Charts of differentials start from E2, and their tables from E3. */
    Drawing drawing(Tabular result, boolean ofResolution) {
        boolean differentials = result instanceof WithDifferentials;
        requirePage(differentials);
        if (adapted && format.isChart() && !ofResolution && !differentials) {
            throw QueryParameters.refusal(
                    CLASSES, "This table is known by its dimensions alone, so it has no adapted basis.");
        }
        return new Drawing(result, ofResolution, adapted, differentials && page.orElse(format.isChart() ? 2 : 3) == 3);
    }

    /** Refuses a page that the result does not have. */
    public void requirePage(boolean differentials) {
        if (!differentials && page.orElse(2) != 2) {
            throw QueryParameters.refusal(PAGE, "Only the result of a 'differentials' job has an E3 page.");
        }
        if (differentials && format == TableFormat.JSON && page.orElse(3) != 3) {
            throw QueryParameters.refusal(
                    PAGE,
                    "The JSON of this result holds E3. For E2, ask for another format, or for the resolution's table.");
        }
    }
}
