package dev.extant.service.queries;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.extant.service.charts.ChartJson;
import dev.extant.service.charts.Charts;
import dev.extant.service.charts.Drawing;
import dev.extant.service.charts.SeqSeeChart;
import dev.extant.service.charts.SvgChart;
import dev.extant.service.charts.Tables;
import dev.extant.service.charts.TexCharts;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.store.ExtTable;
import dev.extant.service.store.Selection;
import dev.extant.service.store.Tabular;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.servlet.http.HttpServletRequest;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Component;
import org.springframework.util.DigestUtils;
import tools.jackson.databind.json.JsonMapper;

/** Writes Ext tables in the format asked for. A finite region never changes, so its answer has an ETag and is kept. */
@Component
public class TableAnswers {
    /** Short, because another process may delete the resolution. Polling clients still cost the database little. */
    private static final Duration KEPT = Duration.ofSeconds(2);

    private static final long KEPT_BYTES =
            Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 64);

    private final Charts charts;
    private final JsonMapper json;
    private final Counter hits;
    private final Counter misses;
    private final Cache<String, ResponseEntity<byte[]>> answers = Caffeine.newBuilder()
            .expireAfterWrite(KEPT)
            .maximumWeight(KEPT_BYTES)
            .<String, ResponseEntity<byte[]>>weigher(
                    (key, answer) -> 1000 + key.length() + Objects.requireNonNull(answer.getBody()).length)
            .build();

    TableAnswers(Charts charts, JsonMapper json, MeterRegistry registry) {
        this.charts = charts;
        this.json = json;
        hits = registry.counter("extant.cache.requests", "cache", "answers", "result", "hit");
        misses = registry.counter("extant.cache.requests", "cache", "answers", "result", "miss");
    }

    /** For a request whose URL says all. */
    ResponseEntity<byte[]> lookUp(
            HttpServletRequest request, QueryParameters query, Function<Selection, ExtTable> table) {
        Selection selection = Filters.read(query);
        TableOptions options = TableOptions.of(request, query);
        String key = options.format() + request.getRequestURI() + "?" + request.getQueryString();
        ResponseEntity<byte[]> answer = answers.getIfPresent(key);
        (answer == null ? misses : hits).increment();
        if (answer == null) {
            boolean finished = selection.enclosingRegion().isPresent();
            answer = write(table.apply(selection), options, true, finished);
            if (finished) {
                answers.put(key, answer);
            }
        }
        return answer;
    }

    void forget() {
        answers.invalidateAll();
    }

    /**
     * Writes one table.
     *
     * @param ofResolution whether the table is the resolution's own, and not Ext with other coefficients
     * @param finished whether the same request will always get this answer
     */
    public ResponseEntity<byte[]> write(Tabular table, TableOptions options, boolean ofResolution, boolean finished) {
        TableFormat format = options.format();
        byte[] body = text(options.drawing(table, ofResolution), format).getBytes(StandardCharsets.UTF_8);
        ResponseEntity.BodyBuilder answer = ResponseEntity.ok()
                .contentType(format.mediaType())
                .cacheControl(CacheControl.noCache().cachePrivate())
                .varyBy(HttpHeaders.ACCEPT);
        if (format != TableFormat.JSON) {
            answer.header(HttpHeaders.CONTENT_DISPOSITION, "inline; filename=" + format.fileName());
        }
        // Weak, since the same answer may be sent compressed.
        return (finished ? answer.eTag("W/\"" + DigestUtils.md5DigestAsHex(body) + "\"") : answer).body(body);
    }

    private String text(Drawing drawing, TableFormat format) {
        return switch (format) {
            case JSON -> json.writeValueAsString(drawing.result().table());
            case CSV -> Tables.csv(charts.table(drawing));
            case TEXT ->
                Tables.betti(charts.admit(Charts.grid(charts.table(drawing), "")))
                        + Tables.vertices(drawing.result().table());
            case SVG -> SvgChart.write(charts.chart(drawing));
            case TIKZ -> TexCharts.tikz(charts.chart(drawing));
            case SPECTRALSEQUENCES -> TexCharts.spectralSequences(charts.chart(drawing));
            case CHART ->
                json.writeValueAsString(
                        ChartJson.of(charts.chart(drawing), drawing.result().table()));
            case SEQSEE -> SeqSeeChart.write(charts.chart(drawing));
        };
    }
}
