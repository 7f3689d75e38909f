package dev.extant.math.syntax;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.InvalidInputException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The letters and generators that a user has named. */
public final class DeclaredNames implements Vocabulary {
    private static final int MAX_LENGTH = 64;
    private static final int LISTED = 12;

    private final NavigableMap<String, Symbol> bySpelling = new TreeMap<>();
    private final Set<String> listed = new LinkedHashSet<>();

    /** The letters of an algebra, to which a module's generators may be added. */
    public static DeclaredNames of(GradedNames letters) {
        DeclaredNames names = new DeclaredNames();
        for (int i = 0; i < letters.size(); i++) {
            names.declare(new Symbol(letters.name(i), letters.degree(i), false, i));
        }
        return names;
    }

    /** Adds a name, unless an expression could not hold it or could not tell it from another. */
    public void declare(Symbol symbol) {
        Symbol other = bySpelling.putIfAbsent(spelling(symbol.name()), symbol);
        if (other != null) {
            String name = SourceText.quote(symbol.name());
            throw new InvalidInputException(
                    other.generator() == symbol.generator()
                            ? name + " and " + SourceText.quote(other.name()) + " are two spellings of one name."
                            : "The name " + name + " is taken by a generator of the algebra; choose another.");
        }
        if (listed.size() < LISTED) {
            listed.add(symbol.name());
        }
    }

    /** The plain form of a name, which all its spellings share. */
    public static String spelling(String name) {
        if (name.length() > MAX_LENGTH) {
            throw new InvalidInputException(
                    "The name " + SourceText.quote(name) + " is longer than " + MAX_LENGTH + " characters.");
        }
        SourceText source = new SourceText(name);
        int start = name.startsWith("\\") ? 1 : 0;
        int end = source.skipName(start);
        Optional<BracketIndex> index = BracketIndex.at(source, end);
        boolean padded = name.isEmpty()
                || new SourceText(name.substring(name.length() - 1)).plain().equals(" ");
        if (padded
                || name.chars().anyMatch(Character::isISOControl)
                || (start == 1 && source.at(0) != ' ')
                || !Character.isLetter(source.at(start))
                || source.at(source.skipSpaces(index.map(BracketIndex::end).orElse(end))) >= 0) {
            throw new InvalidInputException(SourceText.quote(name)
                    + " cannot be a name: it must be a letter followed by letters, digits, subscripts or primes.");
        }
        String stem = source.plain().substring(start, end);
        return index.map(it -> it.after(stem)).orElse(stem);
    }

    /** Whether a name ends in a subscript in brackets. */
    public static boolean hasBrackets(String name) {
        return name.endsWith(")") || name.endsWith("]");
    }

    @Override
    public List<Match> matches(SourceText source, int start) {
        List<Match> matches = new ArrayList<>(2);
        int end = start;
        while (source.continuesName(end)) {
            end += Character.charCount(source.at(end));
            String prefix = source.plain().substring(start, end);
            var next = bySpelling.ceilingEntry(prefix);
            if (next == null || !next.getKey().startsWith(prefix)) {
                break;
            }
            if (next.getKey().length() == prefix.length()) {
                matches.add(new Match(next.getValue(), end));
            }
        }
        return matches;
    }

    @Override
    public List<Match> indexed(SourceText source, int start) {
        int end = start;
        while (source.continuesName(end) && end - start <= MAX_LENGTH) {
            end += Character.charCount(source.at(end));
        }
        String stem = source.plain().substring(start, end);
        return BracketIndex.at(source, end).stream()
                .flatMap(index -> Stream.ofNullable(bySpelling.get(index.after(stem)))
                        .map(symbol -> new Match(symbol, index.end())))
                .toList();
    }

    @Override
    public String describe() {
        return listed.isEmpty()
                ? "no names are declared"
                : "the declared names are " + String.join(", ", listed)
                        + (bySpelling.size() > LISTED ? " and more" : "");
    }
}
