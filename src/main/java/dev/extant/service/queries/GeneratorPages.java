package dev.extant.service.queries;

import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.service.http.Page;
import dev.extant.service.http.QueryParameters;
import dev.extant.service.problem.Names;
import dev.extant.service.store.BlockRows;
import dev.extant.service.store.Resolution;
import dev.extant.service.store.ResolutionStore;
import dev.extant.service.store.Selection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** Writes stored generators out a page at a time. A page is bounded in generators, in bytes read and in text. */
@Component
class GeneratorPages {
    private static final int DEFAULT_GENERATORS = 1000;
    private static final int MOST_GENERATORS = 10_000;
    private static final int PAGE_BYTES = 2 * GeneratorBlock.TARGET_BYTES;

    /** A stored bit can become a term of text, so only so many bytes are written out at once. */
    private static final int SLICE_BYTES = 1 << 14;

    private static final Pattern NAME = Pattern.compile("g([0-9]{1,9})_([0-9]{1,9})");

    /** A place in the list: generator {@code index} of P_s. */
    private record Cursor(int s, int index) {
        static Cursor parse(String text) {
            Matcher name = NAME.matcher(text);
            if (!name.matches()) {
                throw QueryParameters.refusal(
                        Page.CURSOR, "The cursor " + Names.quote(text) + " is not from a 'next' link.");
            }
            return new Cursor(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2)));
        }

        /** The number of a block's generators that come before this place. */
        int skipped(int blockFiltration, int first) {
            return blockFiltration == s ? Math.max(0, index - first) : 0;
        }
    }

    private final ResolutionStore store;
    private final BlockRows rows;

    GeneratorPages(ResolutionStore store, BlockRows rows) {
        this.store = store;
        this.rows = rows;
    }

    Page<Generator> page(
            Resolution resolution, Selection selection, SteenrodBasis basis, String path, QueryParameters query) {
        int limit = query.integer(Page.LIMIT, 1, MOST_GENERATORS).orElse(DEFAULT_GENERATORS);
        Cursor start = query.text(Page.CURSOR).map(Cursor::parse).orElse(new Cursor(0, 0));
        List<BlockRows.Header> headers = rows.headers(resolution, selection, start.s(), start.index(), limit + 1);
        if (headers.isEmpty()) {
            return new Page<>(List.of(), null);
        }
        Engine engine = store.engine(resolution);
        Engine.Reader reader = engine.reader(store.snapshot(resolution), basis);
        List<Generator> items = write(fetch(resolution, headers, start, limit), engine, reader, start, limit);
        String next = following(headers, start, items.size())
                .map(name -> query.link(path, name))
                .orElse(null);
        return new Page<>(items, next);
    }

    /** The blocks of as many headers as a page can use, in one query for each filtration. */
    private List<GeneratorBlock> fetch(Resolution resolution, List<BlockRows.Header> headers, Cursor start, int limit) {
        Map<Integer, List<BlockRows.Header>> byFiltration = new LinkedHashMap<>();
        long bytes = 0;
        long generators = 0;
        for (int i = 0; i < headers.size() && bytes < PAGE_BYTES && generators < limit; i++) {
            BlockRows.Header header = headers.get(i);
            byFiltration.computeIfAbsent(header.s(), s -> new ArrayList<>()).add(header);
            bytes += header.bytes();
            generators += header.count() - start.skipped(header.s(), header.first());
        }
        List<GeneratorBlock> blocks = new ArrayList<>();
        byFiltration.forEach((s, run) -> blocks.addAll(rows.read(
                resolution.id(), s, run.get(0).first(), run.get(run.size() - 1).first())));
        return blocks;
    }

    private static List<Generator> write(
            List<GeneratorBlock> blocks, Engine engine, Engine.Reader reader, Cursor start, int limit) {
        List<Generator> items = new ArrayList<>();
        long characters = 0;
        for (GeneratorBlock block : blocks) {
            long slice = Math.max(1, (long) block.count() * SLICE_BYTES / (block.differentials().length + 1));
            int at = start.skipped(block.s(), block.first());
            List<String> vertices = engine.vertices();
            List<Engine.Place> places = vertices.isEmpty() ? List.of() : engine.places(block);
            while (at < block.count()) {
                if (items.size() == limit || characters >= Page.MOST_CHARACTERS) {
                    return items;
                }
                int end = (int) Math.min(block.count(), at + Math.min(slice, limit - items.size()));
                for (String differential : reader.differentials(block, at, end)) {
                    String vertex = places.isEmpty()
                            ? null
                            : vertices.get(places.get(at).vertex());
                    items.add(new Generator(
                            GeneratorBlock.name(block.s(), block.first() + at++),
                            block.s(),
                            block.t(),
                            differential,
                            vertex));
                    characters += differential.length();
                }
            }
        }
        return items;
    }

    /** The name of the generator that comes so many places after the start, if the selection has one. */
    private static Optional<String> following(List<BlockRows.Header> headers, Cursor start, int places) {
        long remaining = places;
        for (BlockRows.Header header : headers) {
            remaining += start.skipped(header.s(), header.first());
            if (remaining < header.count()) {
                return Optional.of(GeneratorBlock.name(header.s(), header.first() + (int) remaining));
            }
            remaining -= header.count();
        }
        return Optional.empty();
    }
}
