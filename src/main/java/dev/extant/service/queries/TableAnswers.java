package dev.extant.service.queries;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.extant.service.charts.Charts;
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
        TableFormat format = TableFormat.of(request, query);
        String key = format + request.getRequestURI() + "?" + request.getQueryString();
        ResponseEntity<byte[]> answer = answers.getIfPresent(key);
        (answer == null ? misses : hits).increment();
        if (answer == null) {
            boolean finished = selection.enclosingRegion().isPresent();
            answer = write(table.apply(selection), format, true, finished);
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
    public ResponseEntity<byte[]> write(Tabular table, TableFormat format, boolean ofResolution, boolean finished) {
        byte[] body = text(table, format, ofResolution).getBytes(StandardCharsets.UTF_8);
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

    private String text(Tabular result, TableFormat format, boolean ofResolution) {
        ExtTable table = result.table();
        return switch (format) {
            case JSON -> json.writeValueAsString(table);
            case CSV -> Tables.csv(Charts.grid(table, ""));
            case TEXT -> Tables.betti(charts.admit(Charts.grid(table, "")));
            case SVG -> SvgChart.write(charts.chart(result, ofResolution));
            case TIKZ -> TexCharts.tikz(charts.chart(result, ofResolution));
            case SPECTRALSEQUENCES -> TexCharts.spectralSequences(charts.chart(result, ofResolution));
            case SEQSEE -> SeqSeeChart.write(charts.chart(result, ofResolution));
        };
    }
}
