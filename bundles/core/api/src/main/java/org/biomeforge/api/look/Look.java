package org.biomeforge.api.look;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * How a tile is drawn: a glyph in text; elsewhere its ground colour, then its image, then its shapes and model. Start
 * from {@link #plain}; each {@code with} method gives a copy.
 */
public final class Look {
    public static final int MOST_SHAPES = 1000;

    /** Of all its choices together, and so that a cell's picks fit in one number. */
    private static final int MOST_COMBINATIONS = 1_000_000_000;

    private static final int MOST_MODELS = 1000;

    /** Changed only while a look is being made. */
    private static final class Parts {
        int color;
        String glyph = "?";

        @Nullable
        Art image;

        boolean imageTurned;
        List<Shape> shapes = List.of();
        List<ModelChoice> models = List.of();
        List<Mesh> usualMeshes = List.of();
        double unitsPerCell = 1;
        Vary vary = Vary.NONE;
        boolean ground = true;

        @Nullable
        TiledArt tiled;

        @Nullable
        Light light;

        Parts copy() {
            Parts copy = new Parts();
            copy.color = color;
            copy.glyph = glyph;
            copy.image = image;
            copy.imageTurned = imageTurned;
            copy.shapes = shapes;
            copy.models = models;
            copy.usualMeshes = usualMeshes;
            copy.unitsPerCell = unitsPerCell;
            copy.vary = vary;
            copy.ground = ground;
            copy.tiled = tiled;
            copy.light = light;
            return copy;
        }

        List<@Nullable Object> values() {
            return Arrays.asList(
                    color, glyph, image, imageTurned, shapes, models, unitsPerCell, vary, ground, tiled, light);
        }
    }

    private final Parts parts;

    /** 0 until it is asked for. Threads that race to set it write the same number. */
    private int hash;

    private Look(Parts parts) {
        this.parts = parts;
    }

    private Look with(Consumer<Parts> change) {
        Parts copy = parts.copy();
        change.accept(copy);
        return new Look(copy);
    }

    /** The look of a tile that states none: its initial, and a colour from its name, darker if impassable. */
    public static Look plain(String tile, boolean passable) {
        int tint = (tile.hashCode() * 0x9E3779B1 >>> 8) & 0x3F3F3F;
        int initial =
                tile.codePoints().filter(Character::isLetterOrDigit).findFirst().orElse('?');
        Parts parts = new Parts();
        parts.glyph = new String(Character.toChars(initial));
        parts.color = tint + (passable ? 0xA0A890 : 0x404848);
        return new Look(parts);
    }

    /** The ground, as 0xRRGGBB. */
    public int color() {
        return parts.color;
    }

    /** Whether the ground is drawn. Air does without, and so does a model that brings its own floor. */
    public boolean hasGround() {
        return parts.ground;
    }

    /** Whether pictures and scenes show nothing of it. */
    public boolean isInvisible() {
        return !parts.ground && parts.image == null && parts.shapes.isEmpty() && parts.usualMeshes.isEmpty();
    }

    /** One character, for the unturned tile. */
    public String glyph() {
        return parts.glyph;
    }

    public Optional<Art> image() {
        return Optional.ofNullable(parts.image);
    }

    /** Whether the image was drawn for this very variant, so that it must not be turned or flipped again. */
    public boolean isImageTurned() {
        return parts.imageTurned;
    }

    /** In the order of drawing: of those with no height, later ones cover earlier ones. */
    public List<Shape> shapes() {
        return parts.shapes;
    }

    /** The meshes of its models as they stand, with the {@linkplain ModelChoice#usual usual} one of each choice. */
    public List<Mesh> model() {
        return parts.usualMeshes;
    }

    /** A cell shows one alternative of each. */
    public List<ModelChoice> models() {
        return parts.models;
    }

    /** Whether its models differ from cell to cell. */
    public boolean hasAlternatives() {
        return parts.models.stream().anyMatch(choice -> choice.alternatives().size() > 1);
    }

    /** How many of its kit's own units a cell measures: 1 unless its biome states a scale for the kit. */
    public double unitsPerCell() {
        return parts.unitsPerCell;
    }

    public Vary vary() {
        return parts.vary;
    }

    /** What the tile is in the Tiled editor, if it came from there. Exports to Tiled and pictures then use that. */
    public Optional<TiledArt> tiled() {
        return Optional.ofNullable(parts.tiled);
    }

    /** The light that it gives, as a torch does. */
    public Optional<Light> light() {
        return Optional.ofNullable(parts.light);
    }

    /** @param light null for none */
    public Look withLight(@Nullable Light light) {
        return with(copy -> copy.light = light);
    }

    /** @param art null for none */
    public Look withTiled(@Nullable TiledArt art) {
        return with(copy -> copy.tiled = art);
    }

    public Look withColor(int rgb) {
        return with(copy -> copy.color = rgb & 0xFFFFFF);
    }

    /** Sets {@link #hasGround}. */
    public Look withGround(boolean drawn) {
        return with(copy -> copy.ground = drawn);
    }

    /** @throws InputException unless it is one printable character */
    public Look withGlyph(String character) {
        if (character.codePointCount(0, character.length()) != 1 || !isPrintable(character.codePointAt(0))) {
            throw new InputException("a glyph is one printable character, not " + Suggestions.quote(character));
        }
        return with(copy -> copy.glyph = character);
    }

    private static boolean isPrintable(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE -> false;
            case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> false;
            default -> codePoint != 0xFFFE && codePoint != 0xFFFF;
        };
    }

    /**
     * @param art null for no image
     * @param alreadyTurned as {@link #isImageTurned} gives it
     */
    public Look withImage(@Nullable Art art, boolean alreadyTurned) {
        return with(copy -> {
            copy.image = art;
            copy.imageTurned = art != null && alreadyTurned;
        });
    }

    /** @throws InputException if there are more than {@link #MOST_SHAPES} */
    public Look withShapes(List<Shape> solids) {
        if (solids.size() > MOST_SHAPES) {
            throw new InputException("a tile has at most " + MOST_SHAPES + " shapes");
        }
        return with(copy -> copy.shapes = List.copyOf(solids));
    }

    /** Meshes with no triangles are left out. */
    public Look withModel(List<Mesh> meshes) {
        Model model = new Model("", "", meshes);
        PlacedModel placed = PlacedModel.of(model, ModelTransform.NONE, false);
        return withModels(model.meshes().isEmpty() ? List.of() : List.of(ModelChoice.always(placed)));
    }

    /** @throws InputException as {@link #checkModels} does */
    public Look withModels(List<ModelChoice> choices) {
        checkModels(choices);
        List<Mesh> meshes = new ArrayList<>();
        choices.forEach(choice -> choice.usual().models().forEach(model -> meshes.addAll(model.meshes())));
        return with(copy -> {
            copy.models = List.copyOf(choices);
            copy.usualMeshes = List.copyOf(meshes);
        });
    }

    /** @throws InputException if there are more than 1,000 models, or a billion ways to choose among them */
    public static void checkModels(List<ModelChoice> choices) {
        double combinations = 1;
        long models = 0;
        for (ModelChoice choice : choices) {
            combinations *= choice.alternatives().size();
            for (ModelChoice.Alternative alternative : choice.alternatives()) {
                models += Math.max(1, alternative.models().size());
            }
        }
        if (models > MOST_MODELS || combinations > MOST_COMBINATIONS) {
            throw new InputException("a tile has at most 1,000 models, and a billion ways to choose among them");
        }
    }

    /** @throws InputException unless it is from a millionth to a million */
    public Look withUnitsPerCell(double units) {
        if (!(units >= 1e-6 && units <= 1e6)) {
            throw new InputException("a cell measures from a millionth to a million of its kit's units");
        }
        return with(copy -> copy.unitsPerCell = units);
    }

    public Look withVary(Vary variation) {
        return with(copy -> copy.vary = variation);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Look look && parts.values().equals(look.parts.values());
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = parts.values().hashCode();
        }
        return hash;
    }
}
