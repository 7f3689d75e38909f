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
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A Gröbner basis, with signatures, of the image of a map d between free modules, grown one degree at a time.
 *
 * <p>Call a monomial σ of the source <em>standard</em> if it leads no syzygy, and let λ(σ) be the least lead of d(v)
 * among the v that σ leads. Then λ is a bijection from the standard monomials to the leads of the image. Mostly
 * λ(x·σ) = x·λ(σ), and the basis has an element for each σ where that fails. It can fail only if x·λ(σ) is not normal,
 * which is an S-vector, or if a smaller signature has just taken that lead. So only these rows are reduced, in rising
 * order, each by rows of smaller signature. One that reaches zero is a syzygy with a new lead.
 */
public final class MapBasis {
    private static final int BATCH_PER_THREAD = 64;

    private final FreeModule source;
    private final FreeModule target;
    private final Arithmetic arithmetic;
    private final Workspace workspace;
    private final Comparator<Monomial> order;
    private final Pairs pairs;
    private final List<Element> elements = new ArrayList<>();
    private final SuffixTrie<Element> byLead;
    /** The elements, and the syzygies that were found. */
    private final SuffixTrie<Pair> bySignature;

    private final Map<Integer, List<Pair>> syzygies = new HashMap<>();
    private @Nullable MapBasis next;
    private int degree;
    private int generators;

    /** It is minimal if no other lead divides its own. */
    private record Element(Pair pair, Monomial lead, boolean minimal) {}

    /** Starts at a degree through which the source has no generator. */
    public MapBasis(FreeModule source, FreeModule target, int degree) {
        this.source = source;
        this.target = target;
        this.degree = degree;
        this.arithmetic = source.algebra().arithmetic();
        this.workspace = source.algebra().workspace();
        this.order = Monomial.order(source.algebra().order());
        this.pairs = new Pairs(source, target);
        this.byLead = new SuffixTrie<>(workspace);
        this.bySignature = new SuffixTrie<>(workspace);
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
        try (Divisors divisors = new Divisors(degree)) {
            NavigableMap<Monomial, Pair> none = new TreeMap<>(order);
            for (Row image : images) {
                if (source.degree(generators) != degree) {
                    throw new IllegalStateException("generator " + generators + " is not of degree " + degree);
                }
                settle(reduce(pairs.generator(generators++, image), divisors), divisors, none);
            }
        }
    }

    /** Completes the basis in the next degree. */
    public void advance() {
        degree++;
        if (elements.isEmpty()) {
            return;
        }
        target.reach(degree);
        source.reach(degree);
        NavigableMap<Monomial, Pair> queue = sVectors();
        if (queue.isEmpty()) {
            return;
        }
        try (Divisors divisors = new Divisors(degree)) {
            while (!queue.isEmpty()) {
                Monomial last = reduceAhead(queue, divisors);
                while (!queue.isEmpty() && order.compare(queue.firstKey(), last) <= 0) {
                    settle(reduce(queue.pollFirstEntry().getValue(), divisors), divisors, queue);
                }
            }
        }
    }

    /** The dimension of the image in a degree that is complete. */
    public BigInteger rank(int t) {
        BigInteger rank = BigInteger.ZERO;
        LeadingWords words = target.algebra().leadingWords();
        for (Element element : elements) {
            if (element.minimal) {
                rank = rank.add(words.extensions(element.lead.word, t - element.pair.degree));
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
        found.removeIf(pair -> isKnownSyzygy(pair.signature));
        return workspace.map(found, pairs::preimage);
    }

    /** The normal forms modulo the image of elements of degree t, in which the basis is complete. */
    public List<Row> normalForms(List<Row> rows, int t) {
        try (Divisors divisors = new Divisors(t)) {
            return workspace.map(rows, row -> {
                Row remainder = divisors.divide(row, any -> true, true, new ArrayList<>())
                        .remainder();
                divisors.account.charge(remainder.bytes());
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
        try (Divisors divisors = new Divisors(t)) {
            return workspace.map(boundaries, y -> solve(y, divisors));
        }
    }

    private Row solve(Row y, Divisors divisors) {
        List<Pair> used = new ArrayList<>();
        Arithmetic.Division division = divisors.divide(y, any -> true, false, used);
        if (!division.remainder().isZero()) {
            throw new IllegalStateException("an element of degree " + divisors.t + " is no boundary");
        }
        Row negative = pairs.preimage(arithmetic.zero(), division.multipliers(), used.toArray(new Pair[0]));
        return arithmetic.subtract(arithmetic.zero(), negative);
    }

    /** Drops the rows that can be computed again. */
    public void trim() {
        // The multiples of an element that is itself a multiple are reached through its factor.
        pairs.trim(elements.stream()
                .map(Element::pair)
                .filter(pair -> !(pair instanceof Pair.Multiple))
                .toList());
    }

    private NavigableMap<Monomial, Pair> sVectors() {
        NavigableMap<Monomial, Pair> queue = new TreeMap<>(order);
        LeadingWords words = target.algebra().leadingWords();
        for (int i = elements.size() - 1; i >= 0; i--) {
            Element element = elements.get(i);
            int rest = degree - element.pair.degree;
            if (rest >= words.topDegree()) {
                break;
            }
            for (int[] z : words.obstructions(element.lead.word, rest)) {
                if (standsFor(element.pair, element.pair.signature.times(z))) {
                    Pair multiple = pairs.multiple(z, z.length, element.pair);
                    queue.put(multiple.signature, multiple);
                }
            }
        }
        return queue;
    }

    /** Whether a signature may be standard, and this element is its longest divisor. */
    @SuppressWarnings("ReferenceEquality") // A pair is its identity.
    private boolean standsFor(Pair element, Monomial signature) {
        return source.algebra().leadingWords().isNormal(signature.word)
                && bySignature.longestDivisor(signature) == element
                && !isKnownSyzygy(signature);
    }

    private boolean isKnownSyzygy(Monomial signature) {
        return next != null && next.byLead.longestDivisor(signature) != null;
    }

    /** Reduces the first rows on all threads, as far as the basis allows now. Returns the last signature of them. */
    private Monomial reduceAhead(NavigableMap<Monomial, Pair> queue, Divisors divisors) {
        if (workspace.threads() == 1) {
            return queue.lastKey();
        }
        List<Pair> batch = new ArrayList<>();
        while (!queue.isEmpty() && batch.size() < BATCH_PER_THREAD * workspace.threads()) {
            batch.add(queue.pollFirstEntry().getValue());
        }
        workspace.map(batch, pair -> reduce(pair, divisors)).forEach(pair -> queue.put(pair.signature, pair));
        return batch.get(batch.size() - 1).signature;
    }

    private Pair reduce(Pair pair, Divisors divisors) {
        Predicate<Pair> smaller = divisor -> order.compare(divisor.signature, pair.signature) < 0;
        Row image = pairs.image(pair);
        if (image.isZero() || divisors.leading(image.lead()).filter(smaller).isEmpty()) {
            return pair;
        }
        List<Pair> used = new ArrayList<>();
        return pairs.remainder(pair, divisors.divide(image, smaller, false, used), used);
    }

    /** Records a reduced row. If a larger signature was to have its lead, that one must now be reduced. */
    private void settle(Pair pair, Divisors divisors, NavigableMap<Monomial, Pair> queue) {
        Row image = pairs.image(pair);
        if (image.isZero()) {
            bySignature.put(pair.signature, pair);
            syzygies.computeIfAbsent(degree, key -> new ArrayList<>()).add(pair);
            return;
        }
        Monomial lead = target.monomial(image.lead(), degree);
        Element displaced = byLead.longestDivisor(lead);
        if (displaced != null) {
            Pair rival = pairs.multiple(lead.word, lead.word.length - displaced.lead.word.length, displaced.pair);
            if (order.compare(rival.signature, pair.signature) > 0 && standsFor(displaced.pair, rival.signature)) {
                queue.putIfAbsent(rival.signature, rival);
            }
        }
        workspace.charge(96 + 4L * lead.word.length);
        Element element = new Element(pair, lead, displaced == null);
        elements.add(element);
        byLead.put(lead, element);
        bySignature.put(pair.signature, pair);
        divisors.known.put(image.lead(), Optional.of(pair));
    }

    /** For each lead of one degree, the multiple of the basis that has it with the least signature. */
    private final class Divisors implements AutoCloseable {
        final Account account = new Account(workspace);
        final PagedCache<Optional<Pair>> known;
        private final int t;

        Divisors(int t) {
            this.t = t;
            target.reach(t);
            this.known = new PagedCache<>(target.layout(t).width(), account::charge);
        }

        Optional<Pair> leading(long column) {
            Optional<Pair> divisor = known.get(column);
            if (divisor == null) {
                Monomial lead = target.monomial(column, t);
                divisor = Optional.ofNullable(byLead.longestDivisor(lead))
                        .map(e -> pairs.multiple(lead.word, lead.word.length - e.lead.word.length, e.pair));
                known.put(column, divisor);
            }
            return divisor;
        }

        Arithmetic.Division divide(Row row, Predicate<Pair> allowed, boolean fully, List<Pair> used) {
            return arithmetic.divide(
                    row,
                    column -> {
                        Pair divisor = leading(column).orElse(null);
                        if (divisor == null || !allowed.test(divisor)) {
                            return null;
                        }
                        used.add(divisor);
                        if (used.size() % 64 == 0) {
                            workspace.checkpoint();
                        }
                        return pairs.image(divisor);
                    },
                    fully);
        }

        @Override
        public void close() {
            account.releaseAll();
        }
    }
}
