package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.solve.Policy;

/** A policy.yaml. Its seeds are the shipped policies, one for each method, and their weights lie beside it. */
final class PolicyTarget extends Target {
    private static final Pattern METHOD = Pattern.compile("(?m)^method: (\\S+)");

    private final Workshop shop;
    private final Map<String, byte[]> shipped = new TreeMap<>();
    private final List<Biome> biomes = new ArrayList<>();

    PolicyTarget(Workshop shop) {
        super("policy");
        this.shop = shop;
    }

    @Override
    void use(byte[] file) throws IOException {
        prepare();
        check(shop.engine.policy(Files.write(shop.folder.resolve("policy.yaml"), file)), biomes, shop);
    }

    /** A policy must make a map of the first biome that it fits, or say why not. */
    static void check(Policy policy, List<Biome> biomes, Workshop shop) {
        List<Catalog.Entry> entries = new ArrayList<>(shop.engine.catalog().entries());
        entries.add(new Catalog.Entry(Kind.POLICY, policy.id(), policy, new Origin("the input", "", 2)));
        Catalog catalog = new Catalog(entries);
        biomes.stream()
                .filter(biome -> policy.misfit(biome).isEmpty())
                .findFirst()
                .ifPresent(biome -> {
                    Request request = Request.of(biome)
                            .size(6, 6)
                            .policy(policy.id())
                            .budget(Workshop.STEPS)
                            .build();
                    try {
                        catalog.get(Kind.GENERATOR, request.generator()).generate(request, catalog);
                    } catch (NoMapException none) {
                        // That is saying why not.
                    }
                });
    }

    /** Put off until now, as no other target should wait for the shipped biomes to be read. */
    private void prepare() throws IOException {
        if (!biomes.isEmpty()) {
            return;
        }
        biomes.add(shop.meadow);
        filesNamed("../biomes", "biome.yaml").forEach(yaml -> biomes.add(shop.engine.biome(yaml.toString())));
        Files.write(
                shop.folder.resolve("weights.safetensors"),
                WeightsTarget.network(0, 3).toBytes());
        for (Path yaml : filesNamed("../policies", "policy.yaml")) {
            String text = Files.readString(yaml).replaceFirst("(?ms)^training:.*", "");
            String method =
                    METHOD.matcher(text).results().findFirst().orElseThrow().group(1);
            String weights = method + ".safetensors";
            Files.write(shop.folder.resolve(weights), Files.readAllBytes(yaml.resolveSibling("weights.safetensors")));
            shipped.put(
                    method + ".yaml",
                    text.replace("weights.safetensors", weights).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static List<Path> filesNamed(String parent, String name) throws IOException {
        try (Stream<Path> folders = Files.list(Path.of(parent))) {
            return folders.map(folder -> folder.resolve(name))
                    .filter(Files::exists)
                    .sorted()
                    .toList();
        }
    }

    @Override
    Map<String, byte[]> moreSeeds() throws IOException {
        prepare();
        return shipped;
    }
}
