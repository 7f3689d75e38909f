package dev.extant.math.groebner;

import dev.extant.math.groebner.module.FreeModule;
import dev.extant.math.groebner.module.Layout;
import dev.extant.math.linear.Field;
import dev.extant.math.linear.rows.ResidueRow;
import dev.extant.math.linear.rows.Row;
import dev.extant.math.resolution.GeneratorBlock;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes the generators of one bidegree in the stored format, which docs/groebner-engine.md defines. */
final class BlockWriter {
    static final int VERSION = 1;

    private final Field field;
    private final int s;
    private final int t;
    private final List<GeneratorBlock> blocks = new ArrayList<>();
    private final FastByteArrayOutputStream bytes = new FastByteArrayOutputStream();
    /** The number in this block of each word written, by degree and rank. */
    private final Int2ObjectOpenHashMap<Long2IntOpenHashMap> dictionary = new Int2ObjectOpenHashMap<>();

    private int words;
    private int first;
    private int count;

    BlockWriter(Field field, int s, int t, int first) {
        this.field = field;
        this.s = s;
        this.t = t;
        this.first = first;
    }

    /** Adds a generator of P_0 that maps to this generator of the module. */
    void add(int moduleGenerator) {
        begin();
        number(1);
        number(moduleGenerator);
        number(1);
        number(0);
        if (words == 0) {
            words++;
            number(0);
        }
        if (field.isFinite()) {
            residue(1);
        } else {
            fraction(BigFraction.ONE);
        }
    }

    /** Adds a generator with this differential. */
    void add(Row row, FreeModule target) {
        begin();
        Layout layout = target.layout(t);
        long[] columns = row.columns();
        int[] residues = row instanceof ResidueRow modular ? modular.residues() : new int[0];
        BigFraction[] fractions = field.isFinite() ? new BigFraction[0] : row.coefficients();
        number(columns.length);
        int generator = 0;
        for (int i = 0; i < columns.length; ) {
            int previous = generator;
            generator = layout.generatorAt(columns[i]);

            int end = i;
            while (end < columns.length && layout.isFrom(generator, columns[end])) {
                end++;
            }
            number(i == 0 ? generator : previous - generator);
            number(end - i);
            int degree = t - target.degree(generator);
            for (; i < end; i++) {
                word(target, degree, layout.rank(generator, columns[i]));
                if (field.isFinite()) {
                    residue(residues[i]);
                } else {
                    fraction(fractions[i]);
                }
            }
        }
    }

    List<GeneratorBlock> finish() {
        endBlock();
        return blocks;
    }

    private void begin() {
        if (bytes.length >= GeneratorBlock.TARGET_BYTES) {
            endBlock();
        }
        if (count++ == 0) {
            number(VERSION);
        }
    }

    private void endBlock() {
        if (count > 0) {
            blocks.add(new GeneratorBlock(s, t, first, count, Arrays.copyOf(bytes.array, bytes.length)));
        }
        first += count;
        count = 0;
        words = 0;
        bytes.reset();
        dictionary.clear();
    }

    private void word(FreeModule target, int degree, long rank) {
        Long2IntOpenHashMap numbers = dictionary.get(degree);
        int known = numbers == null ? words : numbers.getOrDefault(rank, words);
        number(known);
        if (known == words) {
            spell(target, degree, rank);
        }
    }

    /** Writes the letters of a word at its first use. */
    private void spell(FreeModule target, int degree, long rank) {
        dictionary.computeIfAbsent(degree, key -> new Long2IntOpenHashMap()).put(rank, words++);
        int[] letters = target.algebra().products().word(degree, rank);
        number(letters.length);
        for (int letter : letters) {
            number(letter);
        }
    }

    /** Small values of either sign take one byte. */
    private void residue(int residue) {
        int p = field.characteristic();
        if (p > 2) {
            number(residue <= p / 2 ? 2L * residue : 2L * (p - residue) - 1);
        }
    }

    private void fraction(BigFraction value) {
        BigInteger twice = value.getNumerator().abs().shiftLeft(1);
        number(value.signum() < 0 ? twice.subtract(BigInteger.ONE) : twice);
        number(value.getDenominator().abs());
    }

    private void number(BigInteger value) {
        BigInteger rest = value;
        for (; rest.bitLength() > 62; rest = rest.shiftRight(7)) {
            bytes.write((byte) (rest.intValue() | 0x80));
        }
        number(rest.longValue());
    }

    private void number(long value) {
        long rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            bytes.write((byte) (rest | 0x80));
        }
        bytes.write((byte) rest);
    }
}
