package dev.extant.service.charts;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Selection;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** A chart as data, for the page and other programs that draw. */
@Schema(name = "Chart")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ChartJson(
        String title,
        String field,
        Selection region,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Selection> otherRegions,
        List<Chart.Factor> factors,
        List<Dot> dots,
        List<Line> lines,
        List<Arrow> differentials) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Dot(
            String id,
            int s,
            int t,
            @Nullable String value,
            @Nullable String label) {}

    /** The coefficient is left out if it is 1. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Line(
            String from,
            String to,
            String by,
            String name,
            @Nullable String coefficient) {}

    record Arrow(int r, String from, String to) {}

    public static ChartJson of(Chart chart, ExtTable table) {
        return new ChartJson(
                chart.grid().title(),
                chart.field().name(),
                table.region(),
                table.otherRegions(),
                chart.factors(),
                chart.dots().stream()
                        .map(dot -> new Dot(
                                dot.name(),
                                dot.s(),
                                dot.t(),
                                dot.value().orElse(null),
                                dot.label().orElse(null)))
                        .toList(),
                chart.lines().stream()
                        .map(line -> new Line(
                                line.from().name(),
                                line.to().name(),
                                line.by(),
                                line.name(),
                                line.coefficient().equals(BigFraction.ONE)
                                        ? null
                                        : line.coefficient().toString().replace(" ", "")))
                        .toList(),
                chart.differentials().stream()
                        .map(arrow -> new Arrow(
                                arrow.r(), arrow.from().name(), arrow.to().name()))
                        .toList());
    }
}
