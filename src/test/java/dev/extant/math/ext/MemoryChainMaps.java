package dev.extant.math.ext;

import dev.extant.math.ext.maps.ChainMapStore;
import dev.extant.math.resolution.GeneratorBlock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps chain maps in memory, and lists those that it is asked for. */
public final class MemoryChainMaps implements ChainMapStore {
    public final Map<String, List<GeneratorBlock>> maps = new HashMap<>();
    public final List<String> loads = new ArrayList<>();

    @Override
    public List<GeneratorBlock> load(boolean ofField, String lifted) {
        loads.add(key(ofField, lifted));
        return maps.getOrDefault(key(ofField, lifted), List.of());
    }

    @Override
    public void save(boolean ofField, String lifted, List<GeneratorBlock> images) {
        maps.put(key(ofField, lifted), images);
    }

    private static String key(boolean ofField, String lifted) {
        return (ofField ? "K " : "M ") + lifted;
    }
}
