package dev.extant.math.tuned;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.Terms;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.RecentFiltrations;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.tuned.basis.BasisWords;
import dev.extant.math.tuned.basis.FreeBasis;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.LetterTables;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.basis.Subalgebras;
import dev.extant.math.tuned.step.BlockFormat;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The terms of a stored resolution without any working state: their bases, and their differentials word by word. */
final class StoredTerms implements Terms {
    private record Basis(Layout layout, Account account) {}

    private record Blocks(List<GeneratorBlock> blocks, Account account) {}

    private final Subalgebras subalgebras;
    private final PackedField field;
    private final RecentFiltrations<Basis> bases;
    private final RecentFiltrations<Blocks> blocks;

    StoredTerms(Letters letters, StoredResolution stored, Workspace workspace) {
        subalgebras = new Subalgebras(new LetterTables(letters, workspace), workspace);
        field = letters.field();
        bases = new RecentFiltrations<>(
                s -> {
                    Account account = new Account(workspace);
                    FreeBasis free = FreeBasis.on(letters, stored.frontier().bottom() + s, stored.degrees(s));
                    return new Basis(new Layout(free, 0, subalgebras, account), account);
                },
                basis -> basis.account().close());
        blocks = new RecentFiltrations<>(
                s -> {
                    Blocks read = new Blocks(stored.blocks(s), new Account(workspace));
                    read.account()
                            .charge(read.blocks().stream()
                                    .mapToLong(block -> block.differentials().length)
                                    .sum());
                    return read;
                },
                read -> read.account().close());
    }

    LetterTables tables() {
        return subalgebras.tables();
    }

    /** Without padding. */
    Layout layout(int s) {
        return bases.get(s).layout();
    }

    List<long[]> differentials(GeneratorBlock block) {
        return BlockFormat.differentials(block, layout(block.s() - 1).module(), field);
    }

    List<long[]> differentials(int s, int t) {
        return blocks.get(s).blocks().stream()
                .filter(block -> block.t() == t)
                .flatMap(block -> differentials(block).stream())
                .toList();
    }

    @Override
    public List<ModuleElement> through(GeneratorBlock block, int wordDegree) {
        Layout layout = layout(block.s() - 1);
        return differentials(block).stream()
                .map(vector -> through(layout, block.t(), vector, wordDegree))
                .toList();
    }

    /** The terms of an element of degree t whose words have at most some degree. */
    ModuleElement through(Layout layout, int t, long[] vector, int wordDegree) {
        BasisWords words = layout.basisWords();
        List<ModuleElement.Term> terms = new ArrayList<>();
        for (int born : layout.module().generatorDegrees()) {
            for (int word = 0; born <= t && t - born <= wordDegree && word < words.count(t - born); word++) {
                collect(
                        vector,
                        layout.positions(t, born)[word],
                        layout.module(),
                        born,
                        words.word(t - born, word),
                        terms);
            }
        }
        return new ModuleElement(terms);
    }

    /** The block of a first letter starts with that letter times the generators. */
    @Override
    public List<ModuleElement> linear(GeneratorBlock block) {
        FreeBasis module = layout(block.s() - 1).module();
        Letters letters = subalgebras.letters();
        List<ModuleElement> elements = new ArrayList<>();
        for (long[] vector : differentials(block)) {
            List<ModuleElement.Term> terms = new ArrayList<>();
            for (int letter = 0; module.decomposables(block.t(), letter) > 0; letter++) {
                collect(
                        vector,
                        module.size(block.t(), letter + 1),
                        module,
                        block.t() - letters.degree(letter),
                        Word.of(letter),
                        terms);
            }
            elements.add(new ModuleElement(terms));
        }
        return elements;
    }

    /** Adds the terms of one word on the generators of one degree, which stand together from a position on. */
    private void collect(
            long[] vector, int position, FreeBasis module, int born, Word word, List<ModuleElement.Term> terms) {
        for (int i = 0; i < module.generators(born); i++) {
            int coefficient = field.get(vector, position + i);
            if (coefficient != 0) {
                terms.add(new ModuleElement.Term(BigFraction.of(coefficient), word, module.generatorsBelow(born) + i));
            }
        }
    }
}
