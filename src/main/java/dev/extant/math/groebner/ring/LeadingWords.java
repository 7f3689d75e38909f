package dev.extant.math.groebner.ring;

import dev.extant.math.resolution.work.Account;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What a set of leading words says about extending normal words to the left. For one thread at a time. */
public final class LeadingWords {
    private final Automaton automaton;
    private final int[] letterDegrees;
    private final int topDegree;
    private final Account account;
    private final Long2ObjectOpenHashMap<List<int[]>> obstructions = new Long2ObjectOpenHashMap<>();
    private final Long2ObjectOpenHashMap<BigInteger> extensions = new Long2ObjectOpenHashMap<>();
    /** For chains of 1, 2, … links: the highest degree by the state of the left-most link. */
    private final List<Int2IntMap> chains = new ArrayList<>();

    LeadingWords(Automaton fromRight, int topDegree, Account account) {
        this.automaton = fromRight;
        this.letterDegrees = fromRight.letterDegrees;
        this.topDegree = topDegree;
        this.account = account;
    }

    /** The highest degree of a leading word. Every obstruction has a lower one. */
    public int topDegree() {
        return topDegree;
    }

    public boolean isNormal(int[] word) {
        return automaton.read(word) >= 0;
    }

    /**
     * The words z of this degree such that z·word starts with a leading word that reaches into the normal word given,
     * and holds no other.
     */
    public List<int[]> obstructions(int[] word, int degree) {
        return degree >= topDegree ? List.of() : obstructions(automaton.read(word), degree);
    }

    /** The number of words z of this degree for which z·word is normal, as the word given is. */
    public BigInteger extensions(int[] word, int degree) {
        return degree < 0 ? BigInteger.ZERO : extensions(automaton.read(word), degree);
    }

    /**
     * The highest degree of an Anick chain with s ≥ 1 links, or −1. The first link is a letter, and each further link
     * is an obstruction of the one before.
     */
    public int topChainDegree(int s) {
        while (chains.size() < s) {
            chains.add(chains.isEmpty() ? firstLinks() : nextLinks(chains.get(chains.size() - 1)));
        }
        return chains.get(s - 1).values().intStream().max().orElse(-1);
    }

    private Int2IntMap firstLinks() {
        Int2IntMap links = new Int2IntOpenHashMap();
        for (int letter = 0; letter < letterDegrees.length; letter++) {
            int state = automaton.read(new int[] {letter});
            if (state >= 0) {
                links.mergeInt(state, letterDegrees[letter], Math::max);
            }
        }
        return links;
    }

    private Int2IntMap nextLinks(Int2IntMap last) {
        Int2IntMap links = new Int2IntOpenHashMap();
        for (Int2IntMap.Entry chain : last.int2IntEntrySet()) {
            for (int degree = 1; degree < topDegree; degree++) {
                for (int[] link : obstructions(chain.getIntKey(), degree)) {
                    links.mergeInt(automaton.read(link), chain.getIntValue() + degree, Math::max);
                }
            }
        }
        account.charge(300 + 24L * links.size());
        return links;
    }

    private List<int[]> obstructions(int state, int degree) {
        long key = (long) degree * automaton.states() + state;
        List<int[]> known = obstructions.get(key);
        if (known == null) {
            known = findObstructions(state, degree);
            obstructions.put(key, known);
        }
        return known;
    }

    private List<int[]> findObstructions(int state, int degree) {
        List<int[]> found = new ArrayList<>();
        collectObstructions(state, new int[0], degree, found);
        account.charge(64 + found.stream().mapToLong(z -> 24 + 4L * z.length).sum());
        return found;
    }

    private void collectObstructions(int state, int[] read, int left, List<int[]> found) {
        for (int letter : automaton.choices(state)) {
            int next = automaton.next(state, letter);
            int rest = left - letterDegrees[letter];
            boolean reachesWord = automaton.depth(next) > read.length + 1;
            if (reachesWord && rest == 0 && automaton.matches(next)) {
                found.add(Words.concat(new int[] {letter}, read));
            } else if (reachesWord && rest > 0 && !automaton.matches(next)) {
                collectObstructions(next, Words.concat(new int[] {letter}, read), rest, found);
            }
        }
    }

    private BigInteger extensions(int state, int degree) {
        if (degree == 0) {
            return BigInteger.ONE;
        }
        long key = (long) degree * automaton.states() + state;
        BigInteger count = extensions.get(key);
        if (count == null) {
            count = extensions(state, automaton.choices(state), degree);
            account.charge(96 + count.bitLength() / 8);
            extensions.put(key, count);
        }
        return count;
    }

    private BigInteger extensions(int state, int[] letters, int degree) {
        BigInteger count = BigInteger.ZERO;
        for (int letter : letters) {
            int next = automaton.next(state, letter);
            if (letterDegrees[letter] <= degree && !automaton.matches(next)) {
                count = count.add(extensions(next, degree - letterDegrees[letter]));
            }
        }
        return count;
    }

    /** The number of normal words of a degree that start at a vertex. */
    public BigInteger startingAt(int vertex, int degree) {
        return degree == 0 ? BigInteger.ONE : extensions(Automaton.START, automaton.choicesAt(vertex), degree);
    }
}
