package dev.extant.math.groebner.ring;

import dev.extant.math.algebra.Quiver;
import dev.extant.math.algebra.WordOrder;
import dev.extant.math.linear.rows.Columns;
import dev.extant.math.resolution.work.Account;
import dev.extant.math.resolution.work.Workspace;
import java.util.List;

/** The automata of one set of letters and leading words. A larger set replaces it, and keeps the lower ranks. */
record NormalWords(WordIndex index, LeadingWords leadingWords, Account account) {
    static NormalWords of(
            int[] letterDegrees,
            Quiver quiver,
            List<int[]> leading,
            WordOrder order,
            int bound,
            Columns columns,
            Workspace workspace) {
        Account account = new Account(workspace);
        Automaton fromRight = new Automaton(letterDegrees, quiver, leading, true, account);
        Automaton ranking =
                order == WordOrder.RIGHT ? fromRight : new Automaton(letterDegrees, quiver, leading, false, account);
        int top = leading.isEmpty() ? 0 : Words.degree(leading.get(leading.size() - 1), letterDegrees);
        return new NormalWords(
                new WordIndex(ranking, bound, columns, account), new LeadingWords(fromRight, top, account), account);
    }
}
