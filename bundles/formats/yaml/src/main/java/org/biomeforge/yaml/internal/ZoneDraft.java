package org.biomeforge.yaml.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.TileOdds;
import org.biomeforge.api.biome.Zone;
import org.biomeforge.api.biome.ZoneLayout;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.input.Allowance;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.jspecify.annotations.Nullable;

/** A zone while it is being read. */
final class ZoneDraft {
    /** In all the zones of a biome and its presets. */
    static final int MOST_TERMS = 4096;

    static final Keys<ZoneDraft> KEYS = new Keys<ZoneDraft>("zone key")
            .with("noise", (zone, value) -> zone.layOut(value, ZoneLayouts::noise))
            .with("center", (zone, value) -> zone.layOut(value, ZoneLayouts::center))
            .with("route", (zone, value) -> zone.layOut(value, ZoneLayouts::route))
            .with("near", (zone, value) -> zone.layOut(value, ZoneLayouts::near))
            .with("sketch", (zone, value) -> zone.layOut(value, ZoneLayouts::sketch))
            .with("within", (zone, value) -> zone.within = texts(value))
            .with("outside", (zone, value) -> zone.outside = texts(value))
            .with("tiles", (zone, value) -> zone.terms = texts(value));

    private final String name;
    private ZoneLayouts.@Nullable Written layout;
    private boolean hasNewLayout;
    private List<Value> within = List.of();
    private List<Value> outside = List.of();
    private List<Value> terms = List.of();

    /** Kept, since most presets leave most zones as they are. */
    private @Nullable TileOdds odds;

    ZoneDraft(String name) {
        this.name = name;
    }

    /** A copy, with the keys of a mapping in place of its own. */
    ZoneDraft changedBy(Value mapping) {
        ZoneDraft changed = new ZoneDraft(name);
        changed.layout = layout;
        changed.within = within;
        changed.outside = outside;
        changed.terms = terms;
        return KEYS.read(mapping, changed);
    }

    int termCount() {
        return terms.size();
    }

    /** The items of a list, each of which must be text. */
    private static List<Value> texts(Value list) {
        List<Value> items = list.commaItems();
        new Allowance("this list has", MOST_TERMS, "entries").spend(items.size());
        items.forEach(Value::text);
        return items;
    }

    private void layOut(Value value, Function<Value, ZoneLayouts.Written> reader) {
        if (hasNewLayout) {
            throw value.wrong("a zone has only one of noise, center, route, near and sketch; to combine two zones, use"
                    + " 'within'");
        }
        hasNewLayout = true;
        layout = reader.apply(value);
    }

    /**
     * Empty if it depends on a zone that is not among the earlier ones.
     *
     * @param gone the zones that it is no error to depend on
     */
    Optional<Zone> compile(Biome biome, Map<String, Zone> earlier, Set<String> gone, Inheritance inheritance) {
        List<Value> needed =
                layout == null ? List.of() : layout.zone().map(List::of).orElse(List.of());
        Stream.of(needed, within, outside)
                .flatMap(List::stream)
                .filter(other -> !earlier.containsKey(other.text())
                        && (!gone.contains(other.text()) || other.text().equals(name)))
                .forEach(other ->
                        inheritance.report(other, Suggestions.unknown("earlier zone", other.text(), earlier.keySet())));
        if (known(needed, earlier).size() < needed.size()
                || (known(within, earlier).isEmpty() && !within.isEmpty())) {
            return Optional.empty();
        }
        if (odds == null) {
            odds = readOdds(biome, inheritance);
        }
        return Optional.of(new Zone(
                name,
                layout == null ? ZoneLayout.EVERYWHERE : resolved(layout, biome, earlier, inheritance),
                odds,
                known(within, earlier),
                known(outside, earlier)));
    }

    private static List<String> known(List<Value> names, Map<String, Zone> earlier) {
        return names.stream().map(Value::text).filter(earlier::containsKey).collect(Collectors.toList());
    }

    private static ZoneLayout resolved(
            ZoneLayouts.Written written, Biome biome, Map<String, Zone> earlier, Inheritance inheritance) {
        if (!(written.layout() instanceof ZoneLayout.Route route)) {
            return written.layout();
        }
        if (!route.edge().isEmpty() && biome.variants().stream().noneMatch(variant -> variant.carries(route.edge()))) {
            inheritance.report(written.place(), "no tile has the edge label " + Suggestions.quote(route.edge()));
        }
        Optional<ZoneLayout> joined =
                written.zone().map(Value::text).map(earlier::get).map(Zone::layout);
        if (!joined.isPresent()) {
            return route;
        }
        if (!(joined.get() instanceof ZoneLayout.Center center)) {
            inheritance.report(
                    written.place(), "a route leads 'between' the centres of a zone that is laid out by 'center'");
            return route;
        }
        return new ZoneLayout.Route(route.heading(), center.every(), 0, route.wander(), route.straight(), route.edge());
    }

    private TileOdds readOdds(Biome biome, Inheritance inheritance) {
        List<Value> readable = new ArrayList<>();
        for (Value term : terms) {
            try {
                if (!inheritance.isOutdated(term)) {
                    TileOdds.parse(List.of(term.text()), biome);
                    readable.add(term);
                }
            } catch (InputException bad) {
                inheritance.report(term, String.valueOf(bad.getMessage()));
            }
        }
        return TileOdds.parse(readable.stream().map(Value::text).collect(Collectors.toList()), biome);
    }
}
