package dev.extant.service.files;

import dev.extant.math.algebra.InvalidInputException;
import dev.extant.math.steenrod.SteenrodAlgebra;
import dev.extant.math.steenrod.module.SteenrodReader;
import dev.extant.math.syntax.DeclaredNames;
import dev.extant.math.syntax.Vocabulary;
import dev.extant.service.problem.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names of a file's cells, with new ones for those that an expression could not hold. */
final class CellNames {
    private static final int WARNINGS = 20;

    /** The last word of a term. Operations come before it, and so are never taken for a cell. */
    private static final Pattern CELL = Pattern.compile("(?<![^\\s+=])[^\\s+=]++(?=\\s*+(?:[+=]|-\\s|$))");

    private final Map<String, String> renamed = new HashMap<>();

    CellNames(List<String> names, SteenrodAlgebra algebra, Translation translation) {
        SteenrodReader reader =
                new SteenrodReader(algebra, translation.definitions().budget());
        List<String> refused =
                names.stream().filter(name -> !declare(reader, name)).toList();
        int serial = 0;
        for (String name : refused) {
            String fresh = name.replaceAll("[*.]", "_");
            while (!declare(reader, fresh)) {
                fresh = "cell" + serial++;
            }
            renamed.put(name, fresh);
            if (renamed.size() <= WARNINGS) {
                translation.warn("The name " + Names.quote(name) + " cannot stand in an expression, and became "
                        + Names.quote(fresh) + ".");
            }
        }
        if (renamed.size() > WARNINGS) {
            translation.warn("So did " + (renamed.size() - WARNINGS) + " more names.");
        }
    }

    /** A name with brackets is changed too, though a job would take it: the module's key depends on its names. */
    private static boolean declare(SteenrodReader reader, String name) {
        if (DeclaredNames.hasBrackets(name)) {
            return false;
        }
        try {
            reader.declare(new Vocabulary.Symbol(name, 0, true, 0));
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    String of(String name) {
        return renamed.getOrDefault(name, name);
    }

    List<String> within(List<String> expressions) {
        return expressions.stream()
                .map(text -> CELL.matcher(text).replaceAll(cell -> Matcher.quoteReplacement(of(cell.group()))))
                .toList();
    }
}
