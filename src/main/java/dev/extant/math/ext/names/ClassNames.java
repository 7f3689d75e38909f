package dev.extant.math.ext.names;

import dev.extant.math.resolution.Bidegree;
import dev.extant.math.syntax.SourceText;
import dev.extant.math.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The spellings of classes in one expression. Each name becomes a letter when it is first met. Bidegrees are known only
 * from the resolution, so here every letter has degree 0.
 */
final class ClassNames implements Vocabulary {
    private static final Pattern NUMBERED = Pattern.compile("g(\\d{1,5})_(\\d{1,9})");

    private static final Pattern PLACED = Pattern.compile(
            "g\\( *(\\d{1,5}) *, *([-" + SourceText.NAME_MINUS + "]?\\d{1,8}) *(?:, *(\\d{1,9}) *)?\\)");

    /** {@code x_{126,8}} and {@code x_{126,8,2}}, as plain text has them. */
    private static final Pattern OF_STEM = Pattern.compile("x(?:_(?=" + SourceText.NAME_MINUS + "))?("
            + SourceText.NAME_MINUS + "?\\d{1,8})_(\\d{1,5})(?:_([1-9]\\d{0,8}))?");

    /** The periodicity operator as papers write it: {@code P^2h_1}, {@code P^{2} h_1} or {@code P h_1}. */
    private static final Pattern PERIODIC =
            Pattern.compile("P(?: *\\^ *(?:(\\d{1,9})|\\{ *(\\d{1,9}) *}) *| +)([a-z]\\d)");

    private static final Map<String, String> GREEK = Map.of("α", "alpha", "β", "beta", "γ", "gamma");

    private final UsualNames usual;
    private final List<ClassName> names = new ArrayList<>();

    ClassNames(UsualNames usual) {
        this.usual = usual;
    }

    ClassName name(int letter) {
        return names.get(letter);
    }

    @Override
    public List<Match> matches(SourceText source, int start) {
        String plain = source.plain();
        Matcher spelt = NUMBERED.matcher(plain).region(start, plain.length());
        if (spelt.lookingAt()) {
            return List.of(
                    match(new ClassName.Numbered(number(spelt, 1), number(spelt, 2)), spelt.group(), spelt.end()));
        }
        if (spelt.usePattern(PLACED).lookingAt()) {
            OptionalInt index = spelt.group(3) == null ? OptionalInt.empty() : OptionalInt.of(number(spelt, 3));
            String text = spelt.group().replace(" ", "").replace(SourceText.NAME_MINUS, '-');
            return List.of(match(
                    new ClassName.Placed(text, number(spelt, 1), number(spelt, 2), index, false), text, spelt.end()));
        }
        if (spelt.usePattern(OF_STEM).lookingAt()) {
            int s = number(spelt, 2);
            ClassName name =
                    new ClassName.OfStem(s, s + number(spelt, 1), spelt.group(3) == null ? 0 : number(spelt, 3) - 1);
            return List.of(match(name, spelt.group(), spelt.end()));
        }
        if (spelt.usePattern(PERIODIC).lookingAt()) {
            return periodic(spelt, source);
        }
        String greek = GREEK.get(plain.substring(start, start + 1));
        if (greek != null) {
            return ifUsual(greek, start + 1);
        }
        return usual.names().stream()
                .filter(name -> plain.startsWith(name, start))
                .map(name -> match(name, start + name.length()))
                .toList();
    }

    private List<Match> periodic(Matcher spelt, SourceText source) {
        String digits = spelt.group(1) != null ? spelt.group(1) : spelt.group(2);
        int power = digits == null ? 1 : Integer.parseInt(digits);
        String name = "P" + (power == 1 ? "" : power) + spelt.group(3);
        List<Match> matches = ifUsual(name, spelt.end());
        if (!matches.isEmpty() && source.at(source.skipSpaces(spelt.end())) == '^') {
            throw source.refusal(
                    spelt.start(),
                    "the exponent is ambiguous: a square may be (" + name + ")^2 or " + spelt.group(3) + "*" + name);
        }
        return matches;
    }

    private List<Match> ifUsual(String name, int end) {
        return usual.names().contains(name) ? List.of(match(name, end)) : List.of();
    }

    private static int number(Matcher spelt, int group) {
        return Integer.parseInt(spelt.group(group).replace(SourceText.NAME_MINUS, '-'));
    }

    private Match match(String name, int end) {
        Bidegree place = usual.bidegree(name).orElseThrow();
        return match(new ClassName.Placed(name, place.s(), place.t(), OptionalInt.empty(), true), name, end);
    }

    private Match match(ClassName name, String text, int end) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return new Match(new Symbol(text, 0, false, names.indexOf(name)), end);
    }

    @Override
    public String describe() {
        return "a class is written in the generators g{s}_{i} or g(s,t), or as x_{stem,s}"
                + usual.names().stream()
                        .findFirst()
                        .map(name -> ", or by a usual name such as " + name)
                        .orElse("");
    }
}
