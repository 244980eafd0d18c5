package org.biomeforge.importer.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.look.Mesh;
import org.biomeforge.api.look.Vec3;
import org.biomeforge.api.map.Topology;

/** A tile's triangles, in cells from its middle, which can be cut by any upright plane. */
final class Surface {
    private static final int MOST_LAYERS = 1000;

    /** Where an upright line passes through a triangle. */
    record Hit(double height, boolean facesUp, int rgb) {}

    private final List<Mesh> meshes;
    private final List<Textures.Texture> textures;

    Surface(List<Mesh> meshes, Textures textures) {
        this.meshes = meshes;
        this.textures = meshes.stream().map(textures::of).toList();
    }

    /** For upright lines that are evenly spaced between two points, what each passes through, from the top down. */
    List<List<Hit>> section(Vec3 from, Vec3 to, int lines) {
        Section section = new Section(from, to, lines);
        for (int part = 0; part < meshes.size(); part++) {
            for (int triangle = 0; triangle < meshes.get(part).triangles(); triangle++) {
                section.cut(meshes.get(part), textures.get(part), 3 * triangle);
            }
        }
        for (List<Hit> hits : section.hits) {
            // Of two faces at one height, the later was drawn over the earlier.
            hits.sort(Comparator.comparingDouble(Hit::height));
            Collections.reverse(hits);
        }
        return section.hits;
    }

    /** The same along a side, clockwise, and some way in from it. Bevelled corners are left out. */
    List<List<Hit>> alongSide(Topology topology, int side, double inset, int lines) {
        int next = topology.clockwise(side, 1);
        Vec3 start = new Vec3(topology.cornerX(side), topology.cornerY(side), 0);
        Vec3 end = new Vec3(topology.cornerX(next), topology.cornerY(next), 0);
        Vec3 inward = new Vec3(0, inset, 0).turned(topology.bearing(side));
        Vec3 margin = end.plus(start.times(-1)).times(Outline.TOLERANCE);
        return section(start.plus(inward).plus(margin), end.plus(inward).plus(margin.times(-1)), lines);
    }

    private static final class Section {
        private final Vec3 from;
        private final double stepX;
        private final double stepY;
        private final List<List<Hit>> hits = new ArrayList<>();

        /** For the corners of the triangle in hand: in steps along the plane, and away from it. */
        private final double[] along = new double[3];

        private final double[] across = new double[3];

        Section(Vec3 from, Vec3 to, int lines) {
            this.from = from;
            stepX = (to.x() - from.x()) / lines;
            stepY = (to.y() - from.y()) / lines;
            for (int line = 0; line < lines; line++) {
                hits.add(new ArrayList<>());
            }
        }

        void cut(Mesh mesh, Textures.Texture texture, int firstVertex) {
            double squaredStep = stepX * stepX + stepY * stepY;
            for (int corner = 0; corner < 3; corner++) {
                double east = mesh.get(firstVertex + corner, 0) - from.x();
                double south = mesh.get(firstVertex + corner, 2) - from.y();
                // The odd fractions keep lines off the borders between triangles, which lie on round numbers.
                along[corner] = (east * stepX + south * stepY) / squaredStep - 0.500_137;
                across[corner] = (east * stepY - south * stepX) / squaredStep - 0.000_291;
            }
            if (across[0] > 0 == across[1] > 0 && across[1] > 0 == across[2] > 0) {
                return;
            }
            double area = share(0, 0) + share(1, 0) + share(2, 0);
            double first = Math.max(0, Math.ceil(Math.min(along[0], Math.min(along[1], along[2]))));
            double last = Math.min(hits.size() - 1, Math.max(along[0], Math.max(along[1], along[2])));
            for (int line = (int) first; line <= last; line++) {
                double[] weights = {share(0, line) / area, share(1, line) / area, share(2, line) / area};
                if (area != 0 && weights[0] >= 0 && weights[1] >= 0 && weights[2] >= 0) {
                    double height = mix(mesh, firstVertex, weights, 1);
                    add(line, new Hit(height, area > 0, color(mesh, texture, firstVertex, weights)));
                }
            }
        }

        /** Twice the signed area between a line's foot and the side of the triangle that is opposite a corner. */
        private double share(int corner, int line) {
            int second = (corner + 1) % 3;
            int third = (corner + 2) % 3;
            return (along[second] - line) * across[third] - (along[third] - line) * across[second];
        }

        private void add(int line, Hit hit) {
            if (hits.get(line).size() == MOST_LAYERS) {
                throw new InputException("a tile has more than the limit of 1,000 faces above one another");
            }
            hits.get(line).add(hit);
        }
    }

    private static double mix(Mesh mesh, int firstVertex, double[] weights, int field) {
        return weights[0] * mesh.get(firstVertex, field)
                + weights[1] * mesh.get(firstVertex + 1, field)
                + weights[2] * mesh.get(firstVertex + 2, field);
    }

    private static int color(Mesh mesh, Textures.Texture texture, int firstVertex, double[] weights) {
        int texel = texture.at(mix(mesh, firstVertex, weights, Mesh.UV), mix(mesh, firstVertex, weights, Mesh.UV + 1));
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            double tint = mix(mesh, firstVertex, weights, Mesh.COLOR + channel);
            rgb = rgb << 8 | (int) Math.round(tint * channel(texel, channel));
        }
        return rgb;
    }

    /** Red for 0, green for 1 and blue for 2. */
    static int channel(int rgb, int channel) {
        return rgb >> 8 * (2 - channel) & 0xFF;
    }
}
