package dev.extant.math.groebner.module;

import dev.extant.math.groebner.ring.LeadingWords;
import dev.extant.math.linear.rows.Arithmetic;
import dev.extant.math.linear.rows.Echelon;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.PagedCache;
import dev.extant.math.resolution.work.Workspace;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A Gröbner basis, with signatures, of the image of a map d between free modules, grown one degree at a time.
 *
 * <p>Call a monomial σ of the source <em>standard</em> if it leads no syzygy, and let λ(σ) be the least lead of d(v)
 * among the v that σ leads. Then λ is a bijection from the standard monomials to the leads of the image. Mostly
 * λ(x·σ) = x·λ(σ), and the basis has an element for each σ where that fails. It can fail only if x·λ(σ) is not normal,
 * which is an S-vector, or if a smaller signature has just taken that lead. So only these rows are reduced, in rising
 * order, each by rows of smaller signature. One that reaches zero is a syzygy with a new lead.
 *
 * <p>The same holds for the other projectives of {@link FreeModule}. A letter that kills the lead of a homogeneous element
 * kills all of it, and its signature too, so no further S-vector arises.
 *
 * <p>Over a domain the leads lie in as many components as the image has rank, and the lower components only follow
 * along. So once syzygies stop appearing, only the <em>heads</em> are reduced: the components from the lowest that has
 * a lead. The first head that reaches zero ends this, and the whole images are then found from the recorded divisions.
 */
public final class MapBasis {
    private static final int BATCH_PER_THREAD = 64;
    /** Of more columns than this, few are divided twice. */
    private static final int MOST_REMEMBERED = 1 << 18;

    /** Heads are reduced after so many degrees without a new generator or syzygy. */
    private static final int QUIET_DEGREES = 4;

    private final FreeModule source;
    private final FreeModule target;
    private final Arithmetic arithmetic;
    private final Workspace workspace;
    private final Comparator<Pair> order;
    private final Pairs pairs;
    private final List<Element> elements = new ArrayList<>();
    private final SuffixTrie<Element> byLead;
    /** The elements, and the syzygies that were found. */
    private final SuffixTrie<Pair> bySignature;

    private final Map<Integer, List<Pair>> syzygies = new HashMap<>();
    private final Account recentAccount;
    /** The divisors of the current degree that were used, by column. */
    private @Nullable PagedCache<Pair> recent;

    private @Nullable MapBasis next;
    private int degree;
    private int generators;
    private int lowestLead = Integer.MAX_VALUE;
    private int lastNews;
    private boolean headsTried;

    /** It is minimal if no other lead divides its own. */
    private record Element(Pair pair, Monomial lead, boolean minimal) {}

    /** Starts at a degree through which the source has no generator. */
    public MapBasis(FreeModule source, FreeModule target, int degree) {
        this.source = source;
        this.target = target;
        this.degree = degree;
        this.arithmetic = source.algebra().arithmetic();
        this.workspace = source.algebra().workspace();
        this.order = Pair.order(source.algebra().order());
        this.pairs = new Pairs(source, target);
        this.byLead = new SuffixTrie<>(workspace);
        this.bySignature = new SuffixTrie<>(workspace);
        this.recentAccount = new Account(workspace);
        workspace.charge(2000);
    }

    /** Names a map whose image consists of syzygies of this one. No signature that it leads is reduced. */
    public void knowSyzygiesFrom(MapBasis basis) {
        next = basis;
    }

    /** The basis is complete through this degree, for the generators added so far. */
    public int degree() {
        return degree;
    }

    /** Gives the images of the source's next generators, which lie in the current degree. */
    public void addGenerators(List<Row> images) {
        if (images.isEmpty()) {
            return;
        }
        target.reach(degree);
        lastNews = degree;
        Agenda none = new Agenda(new ArrayList<>(), order);
        for (Row image : images) {
            if (source.degree(generators) != degree) {
                throw new IllegalStateException("generator " + generators + " is not of degree " + degree);
            }
            settle(pairs.generator(generators++, image), none);
        }
    }

    /** Completes the basis in the next degree. */
    public void advance() {
        degree++;
        forgetRecent();
        if (elements.isEmpty()) {
            return;
        }
        target.reach(degree);
        source.reach(degree);
        if (!headsTried && lowestLead > 0 && degree > lastNews + QUIET_DEGREES) {
            headsTried = true;
            pairs.setFloor(lowestLead);
        }
        Agenda agenda = new Agenda(sVectors(), order);
        if (!agenda.isEmpty() && target.layout(degree).width() <= MOST_REMEMBERED) {
            recent = new PagedCache<>(target.layout(degree).width(), recentAccount::charge);
        }
        while (!agenda.isEmpty()) {
            // The first rows are reduced on all threads, as far as the basis allows now.
            List<Pair> batch =
                    agenda.removeFirst(workspace.threads() == 1 ? 1 : BATCH_PER_THREAD * workspace.threads());
            for (Pair pair : workspace.map(batch, this::reduce)) {
                while (agenda.hasAddedBefore(pair)) {
                    settle(agenda.removeFirst(), agenda);
                }
                settle(pair, agenda);
            }
        }
    }

    /** The dimension of the image in a degree that is complete. */
    public BigInteger rank(int t) {
        BigInteger rank = BigInteger.ZERO;
        LeadingWords words = target.algebra().leadingWords();
        for (Element element : elements) {
            if (element.minimal) {
                int rest = t - element.pair.degree;
                rank = rank.add(
                        element.lead.word.length == 0
                                ? words.startingAt(target.vertex(element.lead), rest)
                                : words.extensions(element.lead.word, rest));
            }
        }
        return rank;
    }

    /** A Gröbner basis of the image in which no lead divides another: its elements of degree t. */
    public List<Row> basis(int t) {
        return elements.stream()
                .filter(element -> element.minimal && element.pair.degree == t)
                .map(element -> arithmetic.monic(pairs.image(element.pair)))
                .toList();
    }

    /**
     * Hands over the syzygies of degree t whose leads are new. With the multiples of lower ones, and the image of the map
     * named in {@link #knowSyzygiesFrom}, they span the kernel.
     */
    public List<Row> takeSyzygies(int t) {
        List<Pair> found = syzygies.remove(t);
        if (found == null) {
            return List.of();
        }
        found.removeIf(pair -> isKnownSyzygy(pair.signature()));
        return workspace.map(found, pairs::preimage);
    }

    /** The normal forms modulo the image of elements of degree t, in which the basis is complete. */
    public List<Row> normalForms(List<Row> rows, int t) {
        target.reach(t);
        if (elements.isEmpty()) {
            return rows;
        }
        try (Account account = new Account(workspace)) {
            return workspace.map(rows, row -> {
                Row remainder = divide(row, t, null, true, new ArrayList<>()).remainder();
                account.charge(remainder.bytes());
                return remainder;
            });
        }
    }

    /** The reduced echelon basis of what these elements of degree t add to the image. It depends on the span alone. */
    public List<Row> complement(List<Row> rows, int t) {
        Echelon echelon = new Echelon(arithmetic);
        Account account = new Account(workspace);
        for (Row row : normalForms(rows, t)) {
            account.charge(64 + row.bytes() + 2 * echelon.add(row).bytes());
        }
        List<Row> basis = echelon.reducedBasis();
        account.releaseAll();
        return basis;
    }

    /** For each y in the image, of a degree t in which the basis is complete, some x with d(x) = y. */
    public List<Row> solve(List<Row> boundaries, int t) {
        target.reach(t);
        return workspace.map(boundaries, y -> solve(y, t));
    }

    private Row solve(Row y, int t) {
        List<Pair> used = new ArrayList<>();
        Arithmetic.Division division = divide(y, t, null, false, used);
        if (!division.remainder().isZero()) {
            throw new IllegalStateException("an element of degree " + t + " is no boundary");
        }
        Row negative = pairs.preimage(arithmetic.zero(), division.multipliers(), used.toArray(new Pair[0]));
        return arithmetic.subtract(arithmetic.zero(), negative);
    }

    /** Drops the rows that can be computed again. */
    public void trim() {
        forgetRecent();
        // The multiples of an element that is itself a multiple are reached through its factor.
        pairs.trim(elements.stream()
                .map(Element::pair)
                .filter(pair -> !(pair instanceof Pair.Multiple))
                .toList());
    }

    private void forgetRecent() {
        recent = null;
        recentAccount.releaseAll();
    }

    private List<Pair> sVectors() {
        List<Pair> found = new ArrayList<>();
        LeadingWords words = target.algebra().leadingWords();
        int first = elements.size();
        while (first > 0 && degree - elements.get(first - 1).pair.degree < words.topDegree()) {
            first--;
        }
        elements.subList(first, elements.size()).forEach(element -> addSVectors(element, words, found));
        return found;
    }

    private void addSVectors(Element element, LeadingWords words, List<Pair> found) {
        for (int[] z : words.obstructions(element.lead.word, degree - element.pair.degree)) {
            if (standsFor(element.pair, element.pair.signature().times(z))) {
                found.add(pairs.multiple(z, z.length, element.pair));
            }
        }
    }

    /** Whether a signature may be standard, and this element is its longest divisor. */
    @SuppressWarnings("ReferenceEquality") // A pair is its identity.
    private boolean standsFor(Pair element, Monomial signature) {
        return !source.algebra().vanishes(signature.word, degree)
                && source.algebra().leadingWords().isNormal(signature.word)
                && bySignature.longestDivisor(signature) == element
                && !isKnownSyzygy(signature);
    }

    private boolean isKnownSyzygy(Monomial signature) {
        return next != null && next.byLead.longestDivisor(signature) != null;
    }

    /** Cancels the lead while a smaller signature has it. */
    private Pair reduce(Pair pair) {
        Row image = pairs.head(pair);
        if (image.isZero() || divisor(image.lead(), degree, pair) == null) {
            return pair;
        }
        List<Pair> used = new ArrayList<>();
        return pairs.remainder(pair, divide(image, degree, pair, false, used), used);
    }

    /** Reduces a row and records it. If a larger signature was to have its lead, that one must now be reduced. */
    private void settle(Pair row, Agenda agenda) {
        Pair pair = reduce(row);
        if (pairs.floor() > 0 && pairs.head(pair).isZero()) {
            pairs.setFloor(0);
            pair = reduce(pair);
        }
        Row image = pairs.head(pair);
        bySignature.put(pair.signature(), pair);
        if (image.isZero()) {
            lastNews = degree;
            syzygies.computeIfAbsent(degree, key -> new ArrayList<>()).add(pair);
            return;
        }
        Monomial lead = target.monomial(image.lead(), degree);
        Element displaced = byLead.longestDivisor(lead);
        if (displaced != null) {
            Pair rival = multiple(displaced, lead);
            if (order.compare(rival, pair) > 0 && standsFor(displaced.pair, rival.signature())) {
                agenda.add(rival);
            }
        }
        workspace.charge(96 + 4L * lead.word.length);
        Element element = new Element(pair, lead, displaced == null);
        elements.add(element);
        lowestLead = Math.min(lowestLead, lead.generator);
        byLead.put(lead, element);
        remember(image.lead(), degree, pair);
    }

    private Pair multiple(Element element, Monomial lead) {
        return pairs.multiple(lead.word, lead.word.length - element.lead.word.length, element.pair);
    }

    /** The multiple of the basis that has this lead with the least signature, if that is below the bound's. */
    private @Nullable Pair divisor(long column, int t, @Nullable Pair bound) {
        Pair divisor = recent != null && t == degree ? recent.get(column) : null;
        if (divisor == null) {
            Monomial lead = target.monomial(column, t);
            Element element = byLead.longestDivisor(lead);
            if (element == null) {
                return null;
            }
            divisor = remember(column, t, multiple(element, lead));
        }
        return bound == null || order.compare(divisor, bound) < 0 ? divisor : null;
    }

    private Pair remember(long column, int t, Pair divisor) {
        if (recent != null && t == degree) {
            recent.put(column, divisor);
        }
        return divisor;
    }

    /** Divides a row of degree t by the whole basis, or a pair's head by smaller signatures, and lists the divisors. */
    private Arithmetic.Division divide(Row row, int t, @Nullable Pair bound, boolean fully, List<Pair> used) {
        return arithmetic.divide(
                row,
                column -> {
                    Pair divisor = divisor(column, t, bound);
                    if (divisor == null) {
                        return null;
                    }
                    used.add(divisor);
                    if (used.size() % 64 == 0) {
                        workspace.checkpoint();
                    }
                    return bound == null ? pairs.image(divisor) : pairs.head(divisor);
                },
                fully);
    }
}
