package dev.extant.math.steenrod.module;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.math.syntax.ExpansionBudget;
import dev.extant.math.syntax.SourceText;
import dev.extant.math.syntax.Vocabulary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The spellings of Steenrod operations, and the generators of a module. Each operation is a Milnor monomial, which
 * becomes a letter when it is first met. At p = 2, P is Sq, and β is Sq1 unless a generator has its name.
 */
final class SteenrodVocabulary implements Vocabulary {
    private static final String BOCKSTEIN = "beta|b|β";
    private static final String UPPER = " *\\^ *(?:\\d+|\\{ *\\d+ *}|\\( *\\d+ *\\))";
    private static final String INDEX = "\\d+|" + UPPER + "| *\\([\\d, ]+\\)";

    /** P^s_t, and the same with its lower index first. */
    private static final Pattern UPPER_FIRST = Pattern.compile("P(?<s>" + UPPER + ") *_(?<t>\\d+)");

    private static final Pattern LOWER_FIRST = Pattern.compile("P(?<t>\\d+)(?<s>" + UPPER + ")");
    private static final Pattern SPACED_NUMBER = Pattern.compile("[ ^({]*(\\d+)[ )}]*");

    private final int p;
    private final ExpansionBudget budget;
    private final Pattern operation;
    private final Pattern reserved;
    private final DeclaredNames generators = new DeclaredNames();
    private final List<MilnorMonomial> letters = new ArrayList<>();
    private final Map<MilnorMonomial, Integer> indices = new HashMap<>();

    SteenrodVocabulary(int p, ExpansionBudget budget) {
        this.p = p;
        this.budget = budget;
        String power = p == 2 ? "(?:(?i:sq)|P)" : "P";
        operation = Pattern.compile(power + "(?<index>" + INDEX + ")|Q(?<q>\\d+)|" + BOCKSTEIN);
        reserved = Pattern.compile(power + "\\d*|Q\\d+" + (p == 2 ? "" : "|" + BOCKSTEIN));
    }

    void declare(Symbol generator) {
        if (reserved.matcher(DeclaredNames.spelling(generator.name())).matches()) {
            throw new InvalidInputException("The name " + SourceText.quote(generator.name())
                    + " is taken by a Steenrod operation; choose another.");
        }
        generators.declare(generator);
    }

    MilnorMonomial letter(int index) {
        return letters.get(index);
    }

    @Override
    public List<Match> matches(SourceText source, int start) {
        List<Match> matches = new ArrayList<>(generators.matches(source, start));
        Pattern twoIndices = source.isSubscript(start + 1) ? LOWER_FIRST : UPPER_FIRST;
        Matcher spelt =
                twoIndices.matcher(source.plain()).region(start, source.plain().length());
        boolean factor = spelt.lookingAt();
        if ((factor || spelt.usePattern(operation).lookingAt())
                && matches.stream().noneMatch(name -> name.end() == spelt.end() || !source.continuesName(name.end()))) {
            MilnorMonomial monomial = factor ? factor(spelt, source) : monomial(spelt, source);
            int index = indices.computeIfAbsent(monomial, same -> letters.size());
            if (index == letters.size()) {
                letters.add(monomial);
            }
            matches.add(new Match(new Symbol(spelt.group(), monomial.degree(p), false, index), spelt.end()));
        }
        return matches;
    }

    @Override
    public List<Match> indexed(SourceText source, int start) {
        return generators.indexed(source, start);
    }

    /** P^s_t has p^s in place t. */
    private MilnorMonomial factor(Matcher spelt, SourceText source) {
        double power = Math.pow(p, Double.parseDouble(spelt.group("s").replaceAll("\\D", "")));
        double place = Double.parseDouble(spelt.group("t"));
        if (place == 0) {
            throw source.refusal(spelt.start(), "in P^s_t the place t is counted from 1");
        }
        budget.admitDegree(degree(power, place), source, spelt.start());
        return MilnorMonomial.single((int) place, (int) power);
    }

    private double degree(double exponent, double place) {
        return exponent == 0 ? 0 : exponent * (p == 2 ? 1 : 2) * (Math.pow(p, place) - 1);
    }

    private MilnorMonomial monomial(Matcher spelt, SourceText source) {
        int start = spelt.start();
        String index = spelt.group("index");
        if (index == null) {
            String q = spelt.group("q");
            double k = q == null ? 0 : Double.parseDouble(q);
            budget.admitDegree(2 * Math.pow(p, k) - 1, source, start);
            return p == 2 ? MilnorMonomial.single((int) k + 1, 1) : MilnorMonomial.of(1 << (int) k);
        }
        if (source.isSubscript(spelt.start("index")) || source.at(spelt.end()) == '_') {
            throw source.refusal(
                    start,
                    "a lower index is ambiguous: write P2 for the second power or square, and P(0,1) or P^0_2 for the Milnor"
                            + " element in the second place");
        }
        String[] entries = index.split(",", -1);
        int[] exponents = new int[entries.length];
        double degree = 0;
        for (int i = 0; i < entries.length; i++) {
            Matcher number = SPACED_NUMBER.matcher(entries[i]);
            if (!number.matches()) {
                throw source.refusal(start, "Milnor exponents are whole numbers with commas between them");
            }
            double exponent = Double.parseDouble(number.group(1));
            degree += degree(exponent, i + 1.0);
            exponents[i] = (int) exponent;
        }
        budget.admitDegree(degree, source, start);
        return MilnorMonomial.of(0, exponents);
    }

    @Override
    public String describe() {
        return "at p = " + p + " operations are written " + (p == 2 ? "Sq2, Sq(0,1)" : "b, P1, P(0,1)")
                + " and Q1, and " + generators.describe();
    }
}
