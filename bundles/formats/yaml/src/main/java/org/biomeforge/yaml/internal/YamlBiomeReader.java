package org.biomeforge.yaml.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.util.List;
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
        BiomeDraft draft = new BiomeDraft(reading.catalog());
        apply(reading.document(), reading, draft, 0);
        return draft.compile(reading.document(), reading.catalog());
    }

    private static void apply(Document document, Reading reading, BiomeDraft draft, int depth) {
        Value root = YamlFile.read(document, reading::report, "a biome in YAML");
        Map<String, Value.Entry> keys = root.entries(Keys::canonical);
        Optional.ofNullable(keys.get("format"))
                .ifPresent(format -> format.value().checkFormat(FORMAT));
        Value.Entry id = keys.get("id");
        if (id == null) {
            root.error("the key 'id' is missing");
        }
        Value.Entry base = keys.get("extends");
        if (base != null) {
            if (depth == MOST_ANCESTORS) {
                throw base.value()
                        .wrong("biomes extend each other in a circle, or more than " + MOST_ANCESTORS + " deep");
            }
            boolean replacesBase =
                    id != null && id.value().text().equals(base.value().text());
            apply(find(base.value(), replacesBase, reading.catalog()), reading, draft, depth + 1);
            draft.forgetIdentity();
        }
        BiomeDraft.KEYS.read(root, draft);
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
