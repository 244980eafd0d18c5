package org.biomeforge.yaml.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.input.Allowance;
import org.biomeforge.yaml.Value;

/** A biome's or a preset's {@code zones} while they are being read. */
final class ZoneList {
    private final Map<String, ZoneDraft> drafts = new LinkedHashMap<>();

    /** Every name that there has been. Zones that depend on one that was taken away go with it. */
    private final Set<String> names = new HashSet<>();

    private final Allowance terms;

    ZoneList() {
        this(new Allowance("the zones' 'tiles' have", ZoneDraft.MOST_TERMS, "entries"));
    }

    private ZoneList(Allowance terms) {
        this.terms = terms;
    }

    ZoneList copy() {
        ZoneList copy = new ZoneList(terms);
        copy.drafts.putAll(drafts);
        copy.names.addAll(names);
        return copy;
    }

    /** Adds or changes zones by name. A blank takes one away, or all. */
    void read(Value mapping) {
        if (mapping.isNothing()) {
            drafts.clear();
        }
        mapping.entries(UnaryOperator.identity()).forEach((name, entry) -> entry.key()
                .attempt(() -> read(entry.key().id(), entry)));
    }

    private void read(String name, Value.Entry entry) {
        if (entry.value().isNothing()) {
            drafts.remove(name);
            return;
        }
        if (!drafts.containsKey(name) && drafts.size() == Zone.MOST) {
            throw entry.key().wrong("the biome has more than the limit of " + Zone.MOST + " zones");
        }
        ZoneDraft changed = drafts.getOrDefault(name, new ZoneDraft(name)).changedBy(entry.value());
        terms.spend(changed.termCount());
        drafts.put(name, changed);
        names.add(name);
    }

    List<Zone> compile(Biome biome, Inheritance inheritance) {
        Map<String, Zone> earlier = new LinkedHashMap<>();
        Set<String> gone = new HashSet<>(names);
        gone.removeAll(drafts.keySet());
        drafts.forEach((name, draft) -> {
            gone.add(name);
            draft.compile(biome, earlier, gone, inheritance).ifPresent(zone -> earlier.put(name, zone));
        });
        return List.copyOf(earlier.values());
    }
}
