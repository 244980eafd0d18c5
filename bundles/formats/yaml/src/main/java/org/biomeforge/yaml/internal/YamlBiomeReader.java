package org.biomeforge.yaml.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.BiomeReader;
import org.biomeforge.api.io.BiomeSource;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.Reading;
import org.biomeforge.api.map.Topology;
import org.biomeforge.yaml.Keys;
import org.biomeforge.yaml.Value;
import org.biomeforge.yaml.YamlFile;
import org.osgi.service.component.annotations.Component;

/** The reader of biome.yaml, format 1. */
@Component
@ServiceProvider(value = BiomeReader.class, resolution = Resolution.OPTIONAL)
public final class YamlBiomeReader implements BiomeReader {
    private static final int FORMAT = 1;
    private static final int MOST_ANCESTORS = 16;

    @Override
    public String id() {
        return "yaml";
    }

    @Override
    public List<String> endings() {
        return List.of("yaml", "yml");
    }

    @Override
    public Biome read(Reading reading) {
        if (reading.part().isPresent()) {
            throw new InputException(
                    "a YAML file holds one biome; leave out #" + reading.part().get());
        }
        Deque<Value> files = lineage(reading);
        BiomeDraft draft = new BiomeDraft(topologyOf(files), reading.catalog());
        for (Value file : files) {
            draft.forgetIdentity();
            draft.forgetPlainGenerator(file.entries(Keys::canonical).keySet());
            BiomeDraft.KEYS.read(file, draft);
        }
        return draft.compile(reading.document(), files.getLast(), reading.catalog());
    }

    /** The biome's file, after those that it extends. */
    private static Deque<Value> lineage(Reading reading) {
        Deque<Value> files = new ArrayDeque<>();
        Document document = reading.document();
        while (true) {
            Value root = YamlFile.read(document, reading::report, "a biome in YAML");
            files.addFirst(root);
            Map<String, Value.Entry> keys = root.entries(Keys::canonical);
            Optional.ofNullable(keys.get("format"))
                    .ifPresent(format -> format.value().checkFormat(FORMAT));
            Value.Entry id = keys.get("id");
            if (id == null) {
                root.error("the key 'id' is missing");
            }
            Value.Entry base = keys.get("extends");
            if (base == null) {
                return files;
            }
            if (files.size() > MOST_ANCESTORS) {
                throw base.value()
                        .wrong("biomes extend each other in a circle, or more than " + MOST_ANCESTORS + " deep");
            }
            boolean replacesBase =
                    id != null && id.value().text().equals(base.value().text());
            document = find(base.value(), replacesBase, reading.catalog());
        }
    }

    /** The last file to name a grid decides it for all, since tiles cannot be read without it. */
    private static Topology topologyOf(Deque<Value> files) {
        Topology topology = Topology.SQUARE;
        for (Value file : files) {
            Value.Entry grid = file.entries(Keys::canonical).get("grid");
            if (grid != null) {
                topology = readTopology(grid.value());
            }
        }
        return topology;
    }

    private static Topology readTopology(Value name) {
        try {
            return Topology.named(name.text().trim().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-"));
        } catch (InputException unknown) {
            throw unknown.at(name.place());
        }
    }

    /** A biome that extends its own id patches the original: the one of lowest rank. */
    private static Document find(Value name, boolean original, Catalog catalog) {
        List<Catalog.Entry> found = catalog.entries().stream()
                .filter(entry -> entry.kind() == Kind.BIOME && entry.id().equals(name.text()))
                .collect(Collectors.toList());
        if (found.isEmpty()) {
            throw name.wrong(Suggestions.unknown("biome", name.text(), catalog.ids(Kind.BIOME)));
        }
        return ((BiomeSource) found.get(original ? found.size() - 1 : 0).extension()).document();
    }
}
