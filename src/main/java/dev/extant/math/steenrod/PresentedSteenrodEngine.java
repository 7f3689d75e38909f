package dev.extant.math.steenrod;

import dev.extant.math.algebra.GradedNames;
import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.groebner.GroebnerEngine;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.resolution.StoredResolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * The general engine over a Steenrod algebra: through the Adem relations for the whole one, and through the relations
 * among its P^s_t and Q_k for a subalgebra.
 */
public final class PresentedSteenrodEngine implements Engine {
    private final Alphabet alphabet;
    private final SteenrodPresentations presentations;
    private final GroebnerEngine engine;

    public PresentedSteenrodEngine(SteenrodAlgebra algebra, SteenrodModule module) {
        alphabet = Alphabet.of(algebra);
        presentations = new SteenrodPresentations(alphabet, module);
        engine = new GroebnerEngine(presentations);
    }

    @Override
    public String name() {
        return engine.name();
    }

    /** The general engine's format, then the alphabet and the version of its numbering. */
    @Override
    public String format() {
        return engine.format() + "+" + alphabet.format() + "-1";
    }

    @Override
    public int bottomDegree() {
        return presentations.bottomDegree();
    }

    @Override
    public Resolver resume(StoredResolution stored) {
        return engine.resume(stored);
    }

    @Override
    public Reader reader(StoredResolution stored, SteenrodBasis basis) {
        return new OperationReader(new SteenrodPrinter(alphabet.p(), basis));
    }

    /** Multiplies the stored words out, so that an element reads the same from either engine. */
    private final class OperationReader implements Reader {
        private static final int MOST_TERMS_KEPT = 200_000;

        private final SteenrodPrinter printer;
        private final Map<Word, SteenrodElement> values = new HashMap<>();
        private int termsKept;

        OperationReader(SteenrodPrinter printer) {
            this.printer = printer;
        }

        @Override
        public List<String> differentials(GeneratorBlock block, int from, int to) {
            int[] letters = presentations.letters(block.t() - bottomDegree());
            IntFunction<String> names = targetNames(block);
            return engine.decode(block).subList(from, to).stream()
                    .map(element -> printer.print(multiplyOut(element, letters), names))
                    .toList();
        }

        private IntFunction<String> targetNames(GeneratorBlock block) {
            if (block.s() > 0) {
                return index -> GeneratorBlock.name(block.s() - 1, index);
            }
            GradedNames generators = presentations.generators(block.t());
            return generators::name;
        }

        private SteenrodVector multiplyOut(ModuleElement element, int[] letters) {
            SortedMap<Integer, Map<MilnorMonomial, Integer>> sums = new TreeMap<>();
            for (ModuleElement.Term term : element.terms()) {
                Map<MilnorMonomial, Integer> sum = sums.computeIfAbsent(term.generator(), index -> new HashMap<>());
                int factor = term.coefficient().getNumerator().intValueExact();
                value(term.word(), letters)
                        .terms()
                        .forEach((monomial, c) -> sum.put(
                                monomial,
                                Residues.plusProduct(sum.getOrDefault(monomial, 0), c, factor, alphabet.p())));
            }
            List<SteenrodVector.Term> terms = new ArrayList<>();
            sums.forEach((generator, sum) -> sum.forEach((monomial, c) -> {
                if (c != 0) {
                    terms.add(new SteenrodVector.Term(c, monomial, generator));
                }
            }));
            return new SteenrodVector(terms);
        }

        private SteenrodElement value(Word word, int[] letters) {
            if (word.length() == 0) {
                return SteenrodElement.one(alphabet.p());
            }
            SteenrodElement value = values.get(word);
            if (value == null) {
                Word rest = Word.of(Arrays.copyOfRange(word.letters(), 1, word.length()));
                value = SteenrodElement.of(alphabet.p(), alphabet.operation(letters[word.letter(0)]))
                        .times(value(rest, letters));
                if (termsKept > MOST_TERMS_KEPT) {
                    values.clear();
                    termsKept = 0;
                }
                values.put(word, value);
                termsKept += 1 + value.terms().size();
            }
            return value;
        }
    }
}
