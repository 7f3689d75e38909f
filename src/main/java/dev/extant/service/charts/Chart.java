package dev.extant.service.charts;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.extant.math.linear.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An Adams chart: a dot for each class at x = t − s and y = s, and a line for each term of a product. */
public record Chart(
        Grid grid, Field field, List<Factor> factors, List<Dot> dots, List<Line> lines, List<Arrow> differentials) {
    private static final Pattern NAME =
            Pattern.compile("(?:P(\\d*)(?=[a-z]))?([A-Za-z]+)(\\d*)(?:_(\\d+))?(?:\\^(\\d+))?");
    private static final List<String> GREEK = List.of("alpha", "beta", "gamma");

    /**
     * A class.
     *
     * @param position its place among the dots of its bidegree
     * @param value in the generators, if the table is a resolution's own
     * @param label a usual name or a product of them
     */
    public record Dot(
            String name, int s, int t, int position, int peers, Optional<String> value, Optional<String> label) {
        private static final double SPACING = 0.21;
        private static final double WIDEST = 0.8;

        int stem() {
            return t - s;
        }

        double x() {
            return stem() + (position - (peers - 1) / 2.0) * Math.min(SPACING, WIDEST / peers);
        }

        /** The label if it is a single name. Products are seen from the lines. */
        Optional<String> ownName() {
            return label.filter(text -> text.matches("[A-Za-z][A-Za-z0-9]*|x_\\{[-0-9,]+}"));
        }
    }

    /** One term of a product with the generator {@code by}, whose {@code name} is its usual one if it has one. */
    public record Line(Dot from, Dot to, String by, String name, BigFraction coefficient) {}

    /**
     * A class of filtration one whose products are drawn.
     *
     * @param leastDegree for an unstable module, the lowest degree on which it acts
     */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Factor(
            String by, String name, int t, @Nullable Integer leastDegree) {}

    /** One term of a differential d_r. */
    public record Arrow(int r, Dot from, Dot to) {}

    /** A label in TeX's mathematics. */
    static String tex(String label) {
        return NAME.matcher(label)
                .replaceAll(name -> Matcher.quoteReplacement(
                        (name.group(1) == null ? "" : name.group(1).isEmpty() ? "P" : "P^{" + name.group(1) + "}")
                                + (GREEK.contains(name.group(2)) ? "\\" : "")
                                + name.group(2)
                                + (name.group(3).isEmpty()
                                        ? ""
                                        : "_{" + name.group(3) + (name.group(4) == null ? "" : "," + name.group(4))
                                                + "}")
                                + (name.group(5) == null ? "" : "^{" + name.group(5) + "}")))
                .replace('*', ' ');
    }

    /** A single name with Unicode's raised and lowered digits. */
    static String unicode(String name) {
        Matcher parts = NAME.matcher(name);
        if (!parts.matches()) {
            return StringUtils.replaceChars(name, "0123456789-_{}", "₀₁₂₃₄₅₆₇₈₉₋");
        }
        int greek = GREEK.indexOf(parts.group(2));
        return (parts.group(1) == null
                        ? ""
                        : "P" + StringUtils.replaceChars(parts.group(1), "0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))
                + (greek < 0 ? parts.group(2) : String.valueOf("αβγ".charAt(greek)))
                + StringUtils.replaceChars(parts.group(3), "0123456789", "₀₁₂₃₄₅₆₇₈₉");
    }

    /** With at most three decimals, in any locale. */
    static String number(double value) {
        return BigDecimal.valueOf(Math.round(1000 * value), 3)
                .stripTrailingZeros()
                .toPlainString();
    }
}
