package dev.extant.math.tuned;

import dev.extant.math.linear.packed.PackedField;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.GeneratorBlock;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.steenrod.words.SteenrodPrinter;
import dev.extant.math.tuned.basis.Layout;
import dev.extant.math.tuned.basis.LetterTables;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.step.BlockFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes stored differentials in the Milnor or the Adem basis. */
final class TunedReader implements Engine.Reader {
    private final SteenrodModule module;
    private final SteenrodPrinter printer;
    private final PackedField field;
    private final StoredTerms stored;
    private final LetterTables tables;

    TunedReader(Letters letters, SteenrodModule module, StoredResolution resolution, SteenrodBasis basis) {
        this.module = module;
        printer = new SteenrodPrinter(letters.p(), basis);

        field = letters.field();
        stored = new StoredTerms(letters, resolution, new Workspace());
        tables = stored.tables();
    }

    @Override
    public List<String> differentials(GeneratorBlock block, int from, int to) {
        int s = block.s();
        if (s == 0) {
            return Arrays.stream(BlockFormat.labels(block), from, to)
                    .mapToObj(label -> module instanceof PresentedModule presented
                            ? presented.generators().name(label)
                            : ((CellModule) module).name(block.t(), label))
                    .toList();
        }
        Layout layout = stored.layout(s - 1);
        return stored.differentials(block).subList(from, to).stream()
                .map(vector -> inMilnorBasis(layout, block.t(), vector))
                .map(vector -> printer.print(vector, index -> GeneratorBlock.name(s - 1, index)))
                .toList();
    }

    private SteenrodVector inMilnorBasis(Layout layout, int t, long[] vector) {
        List<SteenrodVector.Term> terms = new ArrayList<>();
        int generator = 0;
        for (int born : layout.module().generatorDegrees()) {
            for (int shift = 0; born < t && shift < layout.module().generators(born); shift++, generator++) {
                int[] positions = layout.positions(t, born);
                int[] milnor = new int[positions.length];
                for (int word = 0; word < positions.length; word++) {
                    int coefficient = field.get(vector, positions[word] + shift);
                    if (coefficient != 0) {
                        tables.forms().addWord(milnor, t - born, word, coefficient);
                    }
                }
                for (int index = 0; index < milnor.length; index++) {
                    if (milnor[index] != 0) {
                        terms.add(new SteenrodVector.Term(
                                milnor[index], tables.words().monomial(t - born, index), generator));
                    }
                }
            }
        }
        return new SteenrodVector(terms);
    }
}
