package org.biomeforge.android.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.biomeforge.android.space.Ray.Point;
import org.biomeforge.api.look.Art;
import org.biomeforge.api.look.LinearColor;
import org.biomeforge.api.look.Material;
import org.biomeforge.api.look.Sampler;
import org.biomeforge.api.look.Texture;
import org.jspecify.annotations.Nullable;

/** A model's materials by number, with their images decoded. An edit only adds to them, so the numbers last. */
final class Materials {
    /** The number of every material that shows only the colours of its vertices. */
    static final int PLAIN = 0;

    /** The colour where a material has a hole. Any other is opaque. */
    static final int HOLE = 0;

    static final Materials NONE = new Materials();

    /** What {@link #colorAt} needs of a material. */
    private record Surface(Material material, @Nullable DecodedImage image, Sampler sampler, Point glow) {}

    private final List<Surface> surfaces = new ArrayList<>();
    private final Map<Material, Integer> numbers = new HashMap<>();
    private final Map<Art, DecodedImage> images = new LinkedHashMap<>();

    private Materials() {
        surfaces.add(new Surface(Material.PLAIN, null, Sampler.CLAMPED, glowOf(Material.PLAIN)));
    }

    /** These very materials, if none of the others is new. */
    Materials including(Collection<Material> others, DecodedImage.Decoder decoder) {
        if (others.stream().allMatch(material -> isPlain(material) || numbers.containsKey(material))) {
            return this;
        }
        Materials more = new Materials();
        more.surfaces.addAll(surfaces.subList(1, surfaces.size()));
        more.numbers.putAll(numbers);
        more.images.putAll(images);
        for (Material material : others) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            if (!isPlain(material) && !more.numbers.containsKey(material)) {
                more.add(material, decoder);
            }
        }
        return more;
    }

    private static boolean isPlain(Material material) {
        return material.alpha() == Material.Alpha.OPAQUE
                && !material.isUnlit()
                && material.emission().equals(LinearColor.BLACK)
                && !material.texture(Texture.Role.COLOR).isPresent();
    }

    private void add(Material material, DecodedImage.Decoder decoder) {
        Texture color = material.texture(Texture.Role.COLOR).orElse(null);
        Texture glow = material.texture(Texture.Role.EMISSION).orElse(null);
        if (glow != null) {
            images.computeIfAbsent(glow.image(), decoder::decode);
        }
        numbers.put(material, surfaces.size());
        surfaces.add(new Surface(
                material,
                color == null ? null : images.computeIfAbsent(color.image(), decoder::decode),
                color == null ? Sampler.CLAMPED : color.sampler(),
                glow == null ? glowOf(material).times(Colors.FULL) : new Point(0, 0, 0)));
    }

    /** In sRGB, from 0 to 1. */
    static Point glowOf(Material material) {
        LinearColor light = material.emission();
        return new Point(
                LinearColor.toSrgb(light.red()), LinearColor.toSrgb(light.green()), LinearColor.toSrgb(light.blue()));
    }

    int count() {
        return surfaces.size();
    }

    int numberOf(Material material) {
        return numbers.getOrDefault(material, PLAIN);
    }

    Material get(int number) {
        return surfaces.get(number).material;
    }

    Map<Art, DecodedImage> images() {
        return images;
    }

    /** The first pass that can draw all of these. */
    Pass passOf(List<Triangle> triangles) {
        Pass last = Pass.SHAPES;
        for (Triangle triangle : triangles) {
            Pass own =
                    switch (get(triangle.material()).alpha()) {
                        case BLEND -> Pass.BLENDED;
                        case MASK -> Pass.HOLES;
                        case OPAQUE ->
                            triangle.twoSided()
                                    ? Pass.TWO_SIDED
                                    : triangle.material() == PLAIN ? Pass.SHAPES : Pass.MODELS;
                    };
            last = own.compareTo(last) > 0 ? own : last;
        }
        return last;
    }

    /** A triangle's colour before it is lit, at the point where its second and third corners have these weights. */
    int colorAt(Triangle triangle, double b, double c) {
        double a = 1 - b - c;
        int color = Colors.OPAQUE
                | triangle.corner(a > b && a > c ? 0 : b > c ? 1 : 2).rgb();
        if (triangle.material() == PLAIN) {
            return color;
        }
        Surface surface = surfaces.get(triangle.material());
        DecodedImage image = surface.image;
        if (image != null) {
            double u = a * triangle.a().u()
                    + b * triangle.b().u()
                    + c * triangle.c().u();
            double v = a * triangle.a().v()
                    + b * triangle.b().v()
                    + c * triangle.c().v();
            int column = wrapped(u, image.width(), surface.sampler.wrapS());
            int row = wrapped(v, image.height(), surface.sampler.wrapT());
            color = Colors.product(color, image.argb()[row * image.width() + column]);
        }
        Material material = surface.material;
        if (material.alpha() != Material.Alpha.OPAQUE
                && (color >>> 24) * material.opacity() < material.cutoff() * Colors.FULL) {
            return HOLE;
        }
        boolean glows = surface.glow.dot(surface.glow) > 0;
        return Colors.OPAQUE | (glows ? Colors.of(Colors.channels(color).plus(surface.glow, 1)) : color);
    }

    private static int wrapped(double coordinate, int pixels, int wrap) {
        int pixel = (int) Math.floor(coordinate * pixels);
        if (wrap == Sampler.CLAMP) {
            return Math.max(0, Math.min(pixels - 1, pixel));
        }
        int inImage = Math.floorMod(pixel, pixels);
        return wrap == Sampler.MIRROR && Math.floorDiv(pixel, pixels) % 2 != 0 ? pixels - 1 - inImage : inImage;
    }
}
