package dev.extant.service.definitions;

import dev.extant.math.syntax.DeclaredNames;
import dev.extant.service.definitions.spec.ModuleSpec;
import dev.extant.service.problem.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The modules that a request has named, or the first so many of them. */
public final class Scope {
    /**
     * A named module.
     *
     * @param before the names that the entry itself may use
     */
    public record Entry(ModuleSpec spec, Definition definition, Scope before) {}

    private final Map<String, Entry> entries;
    private final int visible;

    public Scope() {
        this(new LinkedHashMap<>(), Integer.MAX_VALUE);
    }

    private Scope(Map<String, Entry> entries, int visible) {
        this.entries = entries;
        this.visible = visible;
    }

    void add(String name, ModuleSpec spec, Definition definition) {
        String plain = spec.origin().read(() -> DeclaredNames.spelling(name));
        if (DeclaredNames.hasBrackets(name)) {
            throw spec.origin()
                    .refusal(Names.quote(name) + " cannot name a module, since brackets after one mean a shift.");
        }
        if (entries.putIfAbsent(plain, new Entry(spec, definition, new Scope(entries, entries.size()))) != null) {
            throw spec.origin().refusal(Names.quote(name) + " is another spelling of a name before it.");
        }
    }

    /** By the plain spelling of its name. */
    public Optional<Entry> find(String name) {
        return Optional.ofNullable(entries.get(name)).filter(entry -> entry.before().visible < visible);
    }

    public List<String> names() {
        return entries.keySet().stream().limit(visible).toList();
    }
}
