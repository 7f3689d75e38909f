package dev.extant.math.groebner;

import dev.extant.math.algebra.ModuleElement;
import dev.extant.math.algebra.Word;
import dev.extant.math.linear.Field;
import dev.extant.math.resolution.GeneratorBlock;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads what {@link BlockWriter} wrote. It needs the field alone. */
final class BlockReader {
    private final GeneratorBlock block;
    private final byte[] bytes;
    private final int p;
    private final List<Word> dictionary = new ArrayList<>();
    private final Int2ObjectOpenHashMap<BigFraction> residues = new Int2ObjectOpenHashMap<>();
    private int position;

    private BlockReader(GeneratorBlock block, Field field) {
        this.block = block;
        this.bytes = block.differentials();
        this.p = field.characteristic();
    }

    static List<ModuleElement> read(GeneratorBlock block, Field field) {
        return new BlockReader(block, field).differentials();
    }

    private List<ModuleElement> differentials() {
        int version = number();
        if (version != BlockWriter.VERSION) {
            throw new IllegalStateException(block + " are stored in version " + version + ", which is unknown");
        }
        List<ModuleElement> differentials = new ArrayList<>();
        for (int i = 0; i < block.count(); i++) {
            differentials.add(differential());
        }
        if (position != bytes.length) {
            throw damaged();
        }
        return differentials;
    }

    private ModuleElement differential() {
        int size = number();
        List<ModuleElement.Term> terms = new ArrayList<>();
        for (int generator = 0; terms.size() < size; ) {
            generator = terms.isEmpty() ? number() : generator - number();
            for (int left = number(); left > 0; left--) {
                Word word = word();
                terms.add(new ModuleElement.Term(coefficient(), word, generator));
            }
        }
        return new ModuleElement(terms);
    }

    private Word word() {
        int known = number();
        if (known == dictionary.size()) {
            int length = number();
            if (length > bytes.length - position) {
                throw damaged();
            }
            int[] letters = new int[length];
            for (int i = 0; i < length; i++) {
                letters[i] = number();
            }
            dictionary.add(Word.of(letters));
        } else if (known > dictionary.size()) {
            throw damaged();
        }
        return dictionary.get(known);
    }

    private BigFraction coefficient() {
        if (p == 2) {
            return BigFraction.ONE;
        }
        if (p > 2) {
            int code = number();
            int residue = code % 2 == 0 ? code / 2 : p - code / 2 - 1;
            return residues.computeIfAbsent(residue, key -> BigFraction.of(residue));
        }
        BigInteger code = bigNumber();
        BigInteger half = code.shiftRight(1);
        return BigFraction.of(code.testBit(0) ? half.not() : half, bigNumber());
    }

    private int number() {
        long value = 0;
        for (int shift = 0; shift < 35; shift += 7) {
            byte next = nextByte();
            value |= (next & 0x7FL) << shift;
            if (next >= 0 && value <= Integer.MAX_VALUE) {
                return (int) value;
            }
        }
        throw damaged();
    }

    private BigInteger bigNumber() {
        BigInteger value = BigInteger.ZERO;
        for (int shift = 0; ; shift += 7) {
            byte next = nextByte();
            value = value.or(BigInteger.valueOf(next & 0x7F).shiftLeft(shift));
            if (next >= 0) {
                return value;
            }
        }
    }

    private byte nextByte() {
        if (position == bytes.length) {
            throw damaged();
        }
        return bytes[position++];
    }

    private IllegalStateException damaged() {
        return new IllegalStateException("the stored bytes of " + block + " are damaged");
    }
}
