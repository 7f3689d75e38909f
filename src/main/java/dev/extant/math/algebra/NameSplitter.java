package dev.extant.math.algebra;

import dev.extant.math.algebra.Vocabulary.Match;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads names written without a sign between them, as in {@code xyx}. A run that is one name is that name, so that
 * printed output always reads back. Any other must split in exactly one way.
 */
final class NameSplitter {
    /** A way to read the run up to the end of a name. */
    private record Reading(Expression.Name last, @Nullable Reading before) {
        List<Expression.Name> names() {
            Deque<Expression.Name> names = new ArrayDeque<>();
            for (Reading reading = this; reading != null; reading = reading.before) {
                names.addFirst(reading.last);
            }
            return List.copyOf(names);
        }

        String quoted() {
            return SourceText.quote(
                    names().stream().map(name -> name.symbol().name()).collect(Collectors.joining("*")));
        }
    }

    private NameSplitter() {}

    static List<Expression.Name> split(SourceText source, int start, Vocabulary vocabulary) {
        // The readings that stop at each index. Two are enough to show an ambiguity.
        NavigableMap<Integer, List<Reading>> open = new TreeMap<>();
        for (Match match : vocabulary.matches(source, start)) {
            Expression.Name name = new Expression.Name(match.symbol(), start, match.end());
            if (endsRun(source, name)) {
                return List.of(name);
            }
            add(open, new Reading(name, null));
        }
        List<Reading> complete = new ArrayList<>();
        while (!open.isEmpty()) {
            var stop = Objects.requireNonNull(open.pollFirstEntry());
            int at = stop.getKey();
            for (Match match : vocabulary.matches(source, at)) {
                Expression.Name name = new Expression.Name(match.symbol(), at, match.end());
                for (Reading before : stop.getValue()) {
                    if (endsRun(source, name)) {
                        complete.add(new Reading(name, before));
                    } else {
                        add(open, new Reading(name, before));
                    }
                }
            }
        }
        if (complete.size() == 1) {
            return complete.get(0).names();
        }
        String run = source.quote(start, source.skipName(start));
        if (complete.isEmpty()) {
            throw source.refusal(start, "unknown name " + run + "; " + vocabulary.describe());
        }
        throw source.refusal(
                start,
                run + " is ambiguous: it may be " + complete.get(0).quoted() + " or "
                        + complete.get(1).quoted());
    }

    private static boolean endsRun(SourceText source, Expression.Name name) {
        return !source.continuesName(name.end());
    }

    private static void add(NavigableMap<Integer, List<Reading>> open, Reading reading) {
        List<Reading> readings = open.computeIfAbsent(reading.last().end(), end -> new ArrayList<>(2));
        if (readings.size() < 2) {
            readings.add(reading);
        }
    }
}
