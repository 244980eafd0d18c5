package org.biomeforge.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.api.Request;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.NoMapException;
import org.biomeforge.api.solve.Policy;
import org.biomeforge.course.Agents;
import org.biomeforge.learned.CoursePolicy;

/** A policy.yaml. Its seeds are the shipped policies, one for each method, and their weights lie beside it. */
final class PolicyTarget extends Target {

    private final Sandbox sandbox;
    private final Map<String, byte[]> shipped = new TreeMap<>();
    private final List<Biome> biomes = new ArrayList<>();

    PolicyTarget(Sandbox sandbox) {
        super("policy");
        this.sandbox = sandbox;
    }

    @Override
    void use(byte[] file) throws IOException {
        prepare();
        Policy policy = sandbox.engine.policy(sandbox.put("policy.yaml", file));
        policy.adapt(CoursePolicy.class).ifPresent(Agents::of);
        check(policy, biomes, sandbox);
    }

    /** A policy must make a map of the first biome that it fits with some generator, or say why not. */
    static void check(Policy policy, List<Biome> biomes, Sandbox sandbox) {
        List<Catalog.Entry> entries = new ArrayList<>(sandbox.engine.catalog().entries());
        entries.add(new Catalog.Entry(Kind.POLICY, policy.id(), policy, new Origin("the input", "", 2)));
        Catalog catalog = new Catalog(entries);
        Optional<Biome> biome =
                biomes.stream().filter(one -> policy.misfit(one).isEmpty()).findFirst();
        if (biome.isEmpty()) {
            return;
        }
        Request.Builder request =
                Request.of(biome.get()).size(5, 5).policy(policy.id()).budget(Sandbox.STEPS);
        List<String> refusals = new ArrayList<>();
        for (String id : catalog.ids(Kind.GENERATOR)) {
            try {
                catalog.get(Kind.GENERATOR, id).generate(request.generator(id).build(), catalog);
                return;
            } catch (NoMapException none) {
                return;
            } catch (InputException unsuited) {
                refusals.add(id + ": " + unsuited.getMessage());
            }
        }
        throw new InputException(String.join("\n", refusals));
    }

    /** Put off until now, as no other target should wait for the shipped biomes to be read. */
    private void prepare() throws IOException {
        if (!biomes.isEmpty()) {
            return;
        }
        biomes.add(sandbox.meadow);

        Files.write(
                sandbox.folder.resolve("weights.safetensors"),
                WeightsTarget.network(0, 3).toBytes());
        for (Path yaml : shippedFiles()) {
            String whole = Files.readString(yaml);
            String text = whole.replaceFirst("(?ms)^training:.*", "");
            String method = valueOf("method", whole);
            if (shipped.containsKey(method + ".yaml")) {
                continue;
            }
            boolean isForOneBiome = !method.equals(CoursePolicy.METHOD)
                    && !valueOf("biome", whole).equals("generated");
            String biome = isForOneBiome ? valueOf("biome", whole) : sandbox.meadow.id();
            if (biomes.stream().noneMatch(known -> known.id().equals(biome))) {
                biomes.add(sandbox.engine.biome("../biomes/" + biome));
            }
            String weights = method + ".safetensors";
            Files.write(
                    sandbox.folder.resolve(weights), Files.readAllBytes(yaml.resolveSibling("weights.safetensors")));
            shipped.put(
                    method + ".yaml",
                    text.replace("weights.safetensors", weights).getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String valueOf(String key, String yaml) {
        return Pattern.compile("(?m)^ *" + key + ": (\\S+)")
                .matcher(yaml)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static List<Path> shippedFiles() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("../policies"))) {
            return folders.map(folder -> folder.resolve("policy.yaml"))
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
