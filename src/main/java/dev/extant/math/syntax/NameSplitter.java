package dev.extant.math.syntax;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.syntax.Vocabulary.Match;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads names written without a sign between them, as in {@code xyx}. A run that is one name is that name, so that
 * printed output always reads back. Any other must split in exactly one way. The last name of a run may have its
 * subscript in brackets.
 */
final class NameSplitter {
    /** A way to read the run up to the end of a name. */
    private record Reading(Expression.Name last, @Nullable Reading before) {
        static Reading of(Match match, int start, @Nullable Reading before) {
            return new Reading(new Expression.Name(match.symbol(), start, match.end()), before);
        }

        List<Expression.Name> names() {
            Deque<Expression.Name> names = new ArrayDeque<>();
            for (Reading reading = this; reading != null; reading = reading.before) {
                names.addFirst(reading.last);
            }
            return List.copyOf(names);
        }

        String text() {
            return names().stream().map(name -> name.symbol().name()).collect(Collectors.joining("*"));
        }
    }

    private NameSplitter() {}

    static List<Expression.Name> split(SourceText source, int start, Vocabulary vocabulary) {
        List<Reading> plain = readings(source, start, vocabulary, false);
        int end = plain.isEmpty() ? start : plain.get(0).last().end();
        Optional<BracketIndex> index = BracketIndex.at(source, end);
        List<Reading> indexed = plain.isEmpty() || index.isPresent()
                ? readings(source, start, vocabulary, true).stream()
                        .filter(reading -> reading.last().end() > end)
                        .toList()
                : List.of();
        if (indexed.isEmpty()) {
            return only(plain, source, start, vocabulary);
        }
        Reading subscripted = indexed.get(0);
        // A name that was declared with brackets is printed with them, and so must read back.
        if (index.filter(BracketIndex::alsoFactor).isPresent()
                && !DeclaredNames.hasBrackets(subscripted.last().symbol().name())) {
            int last = subscripted.last().end();
            String product = plain.get(0).text() + "*" + source.plain().substring(end, last);
            throw ambiguous(source, start, last, subscripted.text(), product);
        }
        return only(indexed, source, start, vocabulary);
    }

    /** @param indexed whether the last name has its subscript in brackets */
    private static List<Reading> readings(SourceText source, int start, Vocabulary vocabulary, boolean indexed) {
        // The readings that stop at each index. Two are enough to show an ambiguity.
        NavigableMap<Integer, List<Reading>> open = new TreeMap<>();
        List<Reading> complete = new ArrayList<>();
        List<@Nullable Reading> before = Collections.singletonList(null);
        int at = start;
        while (true) {
            List<Match> matches = vocabulary.matches(source, at);
            for (Reading reading : before) {
                for (Match match : matches) {
                    if (source.continuesName(match.end())) {
                        add(open, Reading.of(match, at, reading));
                    } else if (!indexed) {
                        complete.add(Reading.of(match, at, reading));
                    }
                }
                for (Match match : indexed ? vocabulary.indexed(source, at) : List.<Match>of()) {
                    complete.add(Reading.of(match, at, reading));
                }
            }
            if (at == start && !complete.isEmpty()) {
                return complete.subList(0, 1);
            }
            var stop = open.pollFirstEntry();
            if (stop == null) {
                return complete;
            }
            at = stop.getKey();
            before = new ArrayList<>(stop.getValue());
        }
    }

    private static List<Expression.Name> only(
            List<Reading> readings, SourceText source, int start, Vocabulary vocabulary) {
        if (readings.size() == 1) {
            return readings.get(0).names();
        }
        int end = source.skipName(start);
        if (readings.isEmpty()) {
            int last = BracketIndex.at(source, end).map(BracketIndex::end).orElse(end);
            throw source.refusal(start, "unknown name " + source.quote(start, last) + "; " + vocabulary.describe());
        }
        throw ambiguous(
                source, start, end, readings.get(0).text(), readings.get(1).text());
    }

    private static InvalidInputException ambiguous(SourceText source, int start, int end, String one, String other) {
        return source.refusal(
                start,
                source.quote(start, end) + " is ambiguous: it may be " + SourceText.quote(one) + " or "
                        + SourceText.quote(other));
    }

    private static void add(NavigableMap<Integer, List<Reading>> open, Reading reading) {
        List<Reading> readings = open.computeIfAbsent(reading.last().end(), end -> new ArrayList<>(2));
        if (readings.size() < 2) {
            readings.add(reading);
        }
    }
}
