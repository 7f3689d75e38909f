package dev.extant.math.tuned;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Polynomial;
import dev.extant.math.resolution.AlgebraMap;
import dev.extant.math.resolution.Engine;
import dev.extant.math.resolution.Frontier;
import dev.extant.math.resolution.Lifter;
import dev.extant.math.resolution.Region;
import dev.extant.math.resolution.Resolver;
import dev.extant.math.resolution.Run;
import dev.extant.math.resolution.SpreadableEngine;
import dev.extant.math.resolution.SteenrodBasis;
import dev.extant.math.resolution.StoredResolution;
import dev.extant.math.resolution.Terms;
import dev.extant.math.resolution.work.Workspace;
import dev.extant.math.steenrod.BinaryAlgebra;
import dev.extant.math.steenrod.CellModule;
import dev.extant.math.steenrod.MilnorCoordinates;
import dev.extant.math.steenrod.MilnorMonomial;
import dev.extant.math.steenrod.PresentedModule;
import dev.extant.math.steenrod.Profile;
import dev.extant.math.steenrod.SteenrodEngine;
import dev.extant.math.steenrod.SteenrodModule;
import dev.extant.math.steenrod.SteenrodVector;
import dev.extant.math.tuned.basis.LetterTables;
import dev.extant.math.tuned.basis.Letters;
import dev.extant.math.tuned.schedule.Progress;
import dev.extant.math.tuned.schedule.Setting;
import dev.extant.math.tuned.schedule.TrailingResolver;
import dev.extant.math.tuned.schedule.TunedResolver;
import dev.extant.math.tuned.step.BlockFormat;
import dev.extant.math.tuned.step.Pieces;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The tuned engine, for any module over any sub-Hopf algebra of a Steenrod algebra. */
public final class TunedEngine implements SpreadableEngine, SteenrodEngine {
    public static final String NAME = "steenrod";

    /** From this many degrees between its lowest and its highest cell on, a module has the second format. */
    private static final int THICK = 16;

    private final Profile profile;
    private final SteenrodModule module;

    private final boolean perturbs;

    /** For a new resolution. */
    public TunedEngine(Profile profile, SteenrodModule module) {
        this(
                profile,
                module,
                module instanceof CellModule cells
                        && cells.topDegree().orElse(Integer.MAX_VALUE) >= cells.bottomDegree() + THICK);
    }

    private TunedEngine(Profile profile, SteenrodModule module, boolean perturbs) {
        this.perturbs = perturbs;
        this.profile = profile;
        this.module = module;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String format() {
        return perturbs ? BlockFormat.PERTURBED : BlockFormat.NAME;
    }

    @Override
    public Optional<Engine> continuing(String format) {
        return Optional.<Engine>of(new TunedEngine(profile, module, format.equals(BlockFormat.PERTURBED)))
                .filter(engine -> engine.format().equals(format));
    }

    @Override
    public int bottomDegree() {
        return module.bottomDegree();
    }

    @Override
    public Resolver resume(StoredResolution stored) {
        return new TunedResolver(setting(), stored);
    }

    @Override
    public double work(Frontier from, Region to) {
        return new Progress(letters().hilbertSeries(span(to)), from, to).total();
    }

    /** Each range also rebuilds the rows of the filtration below it, so ranges are no narrower than the workers need. */
    @Override
    public int rangeWidth(Region region, int workers) {
        int stems = Math.max(0, region.lastDegree(0) - bottomDegree());
        double largest = DoubleStream.of(letters().hilbertSeries(stems)).max().orElse(0);
        int width = Math.max(1, Math.min(8, stems / (10 * workers)));
        return largest > TunedResolver.LARGE && region.lastFiltration(bottomDegree()) > 2 * width ? width : 0;
    }

    /** Nearly all the work lies in the filtrations below a fifth of the degree. */
    @Override
    public int lastOfRange(Region region, int width, int first) {
        int last = region.lastFiltration(bottomDegree());
        return first >= span(region) / 5 ? last : Math.min(last, first + width - (first == 0 ? 0 : 1));
    }

    @Override
    public RangeResolver ranges() {
        return new TrailingResolver(setting());
    }

    @Override
    public Terms terms(StoredResolution stored) {
        return new StoredTerms(letters(), stored, new Workspace());
    }

    @Override
    public List<ModuleElement> augmentation(StoredResolution stored) {
        Pieces pieces = setting().pieces;
        return stored.blocks(0).stream()
                .flatMap(block -> IntStream.of(BlockFormat.labels(block))
                        .mapToObj(label -> ModuleElement.of(BigFraction.ONE, pieces.labelOffset(block.t()) + label)))
                .toList();
    }

    /** A map may use any operation, so the target is opened over all letters, even if it is written in fewer. */
    @Override
    public <T> T lift(StoredResolution target, Run run, Lifter.Work<T> work) {
        Setting setting = new Setting(Letters.of(profile), profile.isWhole(), perturbs, module);
        return setting.workspace.call(run, () -> new TunedLifter(this, setting, target).serve(work));
    }

    @Override
    public ModuleElement inWords(SteenrodVector vector) {
        LetterTables tables = new LetterTables(Letters.of(profile), new Workspace());
        List<ModuleElement.Term> terms = new ArrayList<>();
        vector.components(profile.p()).forEach((generator, element) -> {
            int[] coefficients = tables.forms().toWords(element);
            for (int word = 0; word < coefficients.length; word++) {
                if (coefficients[word] != 0) {
                    terms.add(new ModuleElement.Term(
                            BigFraction.of(coefficients[word]),
                            tables.words().word(element.degree(), word),
                            generator));
                }
            }
        });
        return new ModuleElement(terms);
    }

    @Override
    @SuppressWarnings("unchecked") // Its lifters are all of one class.
    public <E> MilnorCoordinates<E> coordinates(Lifter<E> lifter, StoredResolution stored, BinaryAlgebra algebra) {
        return (MilnorCoordinates<E>) ((TunedLifter) lifter).coordinates(algebra);
    }

    boolean hasAlgebraOf(TunedEngine other) {
        return profile.equals(other.profile);
    }

    @Override
    public IntFunction<MilnorMonomial> operations() {
        return Letters.of(profile)::monomial;
    }

    /** Every P^s_t and Q_k is a letter here. */
    @Override
    public Polynomial inWords(MilnorMonomial letter) {
        return AlgebraMap.IDENTITY.letters().apply(letter(letter));
    }

    private int span(Region region) {
        return Math.max(0, region.topDegree(bottomDegree()) - bottomDegree());
    }

    private Setting setting() {
        return new Setting(letters(), profile.isWhole(), perturbs, module);
    }

    @Override
    public Reader reader(StoredResolution stored, SteenrodBasis basis) {
        return new TunedReader(letters(), module, stored, basis);
    }

    /**
     * The letters in which the differentials are written. A module whose relations lie in B_m is induced from B_m, and
     * since the algebra is free over B_m, so is its minimal resolution.
     */
    Letters letters() {
        Letters all = Letters.of(profile);
        if (module instanceof PresentedModule presented) {
            return all.first(presented.relations().stream()
                    .flatMap(relation -> relation.terms().stream())
                    .mapToInt(term -> all.spanning(term.operation()))
                    .max()
                    .orElse(0));
        }
        return all;
    }
}
