package org.biomeforge.tileset.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.biomeforge.api.biome.Biome;
import org.biomeforge.api.biome.Tile;
import org.biomeforge.api.biome.Variant;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Problem;
import org.biomeforge.api.error.Suggestions;
import org.biomeforge.api.io.Document;
import org.biomeforge.api.io.Reading;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.Look;
import org.biomeforge.api.map.Footprint;
import org.biomeforge.api.map.Part;
import org.biomeforge.api.map.Topology;
import org.biomeforge.api.map.Turn;
import org.biomeforge.input.Allowance;
import org.biomeforge.input.Findings;
import org.biomeforge.input.Pictures;
import org.biomeforge.input.UserFiles;
import org.biomeforge.input.XmlElement;
import org.jspecify.annotations.Nullable;

/** One tileset, or one of its subsets, on its way to being a biome. */
final class Tileset {
    private static final Pattern REFERENCE = Pattern.compile("(.*[^ ]) +([0-9]{1,9})");
    private static final List<String> IMAGE_ENDINGS = List.of(".png", ".bmp", ".gif");
    private static final String SPARE_GLYPHS = "0123456789#%&*+=?@$~^<>/|";
    private static final int WHITE = 0xFFFFFF;
    private static final int EAST = Topology.SQUARE.direction("east");
    private static final List<List<String>> NO_EDGES = Collections.nCopies(Topology.SQUARE.directions(), List.of());

    private record Entry(Symmetry symmetry, int firstVariant) {}

    /** A tile as a neighbour rule names it. */
    private record Reference(Entry entry, Turn turn) {
        int variantAfter(Turn move) {
            return entry.firstVariant + entry.symmetry.variantOf(turn.then(move));
        }
    }

    private final XmlElement set;
    private final Reading reading;
    private final Findings findings;
    private final String name;
    private final Allowance convertedPixels = Pictures.newAllowance();
    private final Set<String> declared = new LinkedHashSet<>();
    private final Map<String, Entry> chosen = new HashMap<>();
    private final List<Variant> variants = new ArrayList<>();
    private final Set<String> glyphs = new HashSet<>();

    Tileset(XmlElement set, Reading reading) {
        this.set = set;
        this.reading = reading;
        findings = new Findings(reading.document().name(), reading::report);
        name = reading.document().name().replaceAll(".*[/\\\\]|\\.[^./\\\\]*$", "");
    }

    Biome toBiome() {
        Biome.checkVariantCount(set.all("tiles", "tile").size());
        Predicate<String> wanted = reading.part().map(this::subset).orElse(tile -> true);
        forEach(set.all("tiles", "tile"), tile -> {
            if (!declared.add(tile.require("name"))) {
                throw new InputException("the tile " + Suggestions.quote(tile.require("name")) + " is repeated");
            }
            if (wanted.test(tile.require("name")) && variants.size() <= Biome.MOST_VARIANTS) {
                addTile(tile);
            }
        });
        Biome.checkVariantCount(variants.size());
        PairTable pairs = new PairTable(variants.size());
        forEach(set.all("neighbors", "neighbor"), rule -> addRule(rule, pairs));
        return Biome.gridBuilder(
                        name + reading.part().map(subset -> "#" + subset).orElse(""), variants, pairs)
                .build();
    }

    private void forEach(List<XmlElement> elements, Consumer<XmlElement> step) {
        elements.forEach(element -> findings.attempt(element.place(), () -> step.accept(element)));
    }

    private Predicate<String> subset(String wanted) {
        Map<String, XmlElement> subsets = new LinkedHashMap<>();
        set.all("subsets", "subset").forEach(subset -> subsets.putIfAbsent(subset.require("name"), subset));
        XmlElement subset = subsets.get(wanted);
        if (subset == null) {
            throw new InputException(Suggestions.unknown("subset", wanted, subsets.keySet()));
        }
        return subset.all("tile").stream().map(tile -> tile.require("name")).collect(Collectors.toSet())::contains;
    }

    private void addTile(XmlElement element) {
        String tileName = element.require("name");
        Symmetry symmetry = Symmetry.of(element.get("symmetry", "X"));
        double weight = weight(element.get("weight", "1"));
        boolean unique = set.get("unique", "false").equalsIgnoreCase("true");
        Tile tile = Tile.builder(tileName).place(element.place()).build();
        Look plain = Look.plain(tileName, true).withColor(WHITE).withGlyph(freeGlyph(tileName));
        Look shared = unique ? plain : plain.withImage(image(tileName, element), false);
        chosen.put(tileName, new Entry(symmetry, variants.size()));
        for (int variant = 0; variant < symmetry.variants(); variant++) {
            Look look = unique ? plain.withImage(image(tileName + " " + variant, element), true) : shared;
            // In this format each variant has the whole weight.
            Footprint footprint = new Footprint(Topology.SQUARE, Symmetry.turn(variant));
            variants.add(new Variant(tile, footprint, Part.WHOLE, weight, look, NO_EDGES));
        }
    }

    private static double weight(String text) {
        try {
            return Variant.checkWeight(Double.parseDouble(text));
        } catch (NumberFormatException notANumber) {
            throw new InputException("weight must be a number such as 0.5, not " + Suggestions.quote(text));
        }
    }

    private String freeGlyph(String tile) {
        String letters = tile.replaceAll("[^A-Za-z0-9]", "");
        for (char letter : (letters + letters.toUpperCase(Locale.ROOT) + SPARE_GLYPHS).toCharArray()) {
            if (glyphs.add(String.valueOf(letter))) {
                return String.valueOf(letter);
            }
        }
        return "?";
    }

    /** Images are in a folder named as the file is, or in the older layout, beside the file. */
    private @Nullable Art image(String stem, XmlElement tile) {
        for (String ending : IMAGE_ENDINGS) {
            for (String folder : List.of(name + "/", "")) {
                Optional<Document> found = reading.document().sibling(folder + stem + ending);
                if (found.isPresent()) {
                    return Pictures.read(stem + ending, found.get().bytes(), convertedPixels);
                }
            }
        }
        findings.report(Problem.error(tile.place(), UserFiles.missing(reading.document(), name + "/" + stem + ".png")));
        return null;
    }

    /** A rule holds however the pair is turned or flipped. */
    private void addRule(XmlElement rule, PairTable pairs) {
        Reference left = reference(rule.require("left"));
        Reference right = reference(rule.require("right"));
        if (left != null && right != null) {
            for (Turn move : Topology.SQUARE.turns(true, true)) {
                pairs.allow(left.variantAfter(move), Topology.SQUARE.move(EAST, move), right.variantAfter(move));
            }
        }
    }

    /** Null for a tile outside the subset. */
    private @Nullable Reference reference(String text) {
        Matcher numbered = REFERENCE.matcher(text);
        boolean hasNumber = !declared.contains(text) && numbered.matches();
        String tile = hasNumber ? numbered.group(1) : text;
        int variant = hasNumber ? Integer.parseInt(numbered.group(2)) : 0;
        if (!declared.contains(tile)) {
            throw new InputException(Suggestions.unknown("tile", tile, declared));
        }
        if (variant >= Symmetry.TURNS) {
            throw new InputException("a variant's number is from 0 to 7, not " + variant);
        }
        Entry entry = chosen.get(tile);
        return entry == null ? null : new Reference(entry, Symmetry.turn(variant));
    }
}
