package org.biomeforge.api.look;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.error.Suggestions;
import org.jspecify.annotations.Nullable;

/**
 * How a tile is drawn: a glyph in text; elsewhere its ground colour, then its image, then its shapes and model. Start
 * from {@link #plain}; each {@code with} method gives a copy.
 */
public final class Look {
    public static final int MOST_SHAPES = 1000;

    private final int color;
    private final String glyph;
    private final @Nullable Art image;
    private final boolean imageTurned;
    private final List<Shape> shapes;
    private final List<Mesh> model;
    private final Vary vary;
    private final boolean ground;
    private final @Nullable TiledArt tiled;

    /** 0 until it is asked for. Threads that race to set it write the same number. */
    private int hash;

    private Look(
            int color,
            String glyph,
            @Nullable Art image,
            boolean imageTurned,
            List<Shape> shapes,
            List<Mesh> model,
            Vary vary,
            boolean ground,
            @Nullable TiledArt tiled) {
        this.tiled = tiled;
        this.ground = ground;
        this.model = model;
        this.color = color;
        this.glyph = glyph;
        this.image = image;
        this.imageTurned = imageTurned;
        this.shapes = shapes;
        this.vary = vary;
    }

    /** The look of a tile that states none: its initial, and a colour from its name, darker if impassable. */
    public static Look plain(String tile, boolean passable) {
        int tint = (tile.hashCode() * 0x9E3779B1 >>> 8) & 0x3F3F3F;
        int initial =
                tile.codePoints().filter(Character::isLetterOrDigit).findFirst().orElse('?');
        String glyph = new String(Character.toChars(initial));
        return new Look(
                tint + (passable ? 0xA0A890 : 0x404848),
                glyph,
                null,
                false,
                List.of(),
                List.of(),
                Vary.NONE,
                true,
                null);
    }

    /** The ground, as 0xRRGGBB. */
    public int color() {
        return color;
    }

    /** Whether the ground is drawn. Only a tile of a stacked grid can do without, as air, a roof or a bridge does. */
    public boolean hasGround() {
        return ground;
    }

    /** Whether pictures and scenes show nothing of it. */
    public boolean isInvisible() {
        return !ground && image == null && shapes.isEmpty() && model.isEmpty();
    }

    /** One character, for the unturned tile. */
    public String glyph() {
        return glyph;
    }

    public Optional<Art> image() {
        return Optional.ofNullable(image);
    }

    /** Whether the image was drawn for this very variant, so that it must not be turned or flipped again. */
    public boolean isImageTurned() {
        return imageTurned;
    }

    /** In the order of drawing: of those with no height, later ones cover earlier ones. */
    public List<Shape> shapes() {
        return shapes;
    }

    public List<Mesh> model() {
        return model;
    }

    public Vary vary() {
        return vary;
    }

    /** What the tile is in the Tiled editor, if it came from there. Exports to Tiled and pictures then use that. */
    public Optional<TiledArt> tiled() {
        return Optional.ofNullable(tiled);
    }

    /** @param art null for none */
    public Look withTiled(@Nullable TiledArt art) {
        return new Look(color, glyph, image, imageTurned, shapes, model, vary, ground, art);
    }

    public Look withColor(int rgb) {
        return new Look(rgb & 0xFFFFFF, glyph, image, imageTurned, shapes, model, vary, ground, tiled);
    }

    public Look withGround(boolean drawn) {
        return new Look(color, glyph, image, imageTurned, shapes, model, vary, drawn, tiled);
    }

    /** @throws InputException unless it is one printable character */
    public Look withGlyph(String character) {
        if (character.codePointCount(0, character.length()) != 1 || !isPrintable(character.codePointAt(0))) {
            throw new InputException("a glyph is one printable character, not " + Suggestions.quote(character));
        }
        return new Look(color, character, image, imageTurned, shapes, model, vary, ground, tiled);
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
        return new Look(color, glyph, art, art != null && alreadyTurned, shapes, model, vary, ground, tiled);
    }

    /** @throws InputException if there are more than {@link #MOST_SHAPES} */
    public Look withShapes(List<Shape> solids) {
        if (solids.size() > MOST_SHAPES) {
            throw new InputException("a tile has at most " + MOST_SHAPES + " shapes");
        }
        return new Look(color, glyph, image, imageTurned, List.copyOf(solids), model, vary, ground, tiled);
    }

    /** Meshes with no triangles are left out. */
    public Look withModel(List<Mesh> meshes) {
        List<Mesh> solid = meshes.stream().filter(mesh -> mesh.triangles() > 0).collect(Collectors.toList());
        return new Look(color, glyph, image, imageTurned, shapes, List.copyOf(solid), vary, ground, tiled);
    }

    public Look withVary(Vary variation) {
        return new Look(color, glyph, image, imageTurned, shapes, model, variation, ground, tiled);
    }

    private List<Object> parts() {
        return List.of(color, glyph, image(), imageTurned, shapes, model, vary, ground, tiled());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Look look && parts().equals(look.parts());
    }

    @Override
    public int hashCode() {
        if (hash == 0) {
            hash = parts().hashCode();
        }
        return hash;
    }
}
