package org.biomeforge.importer.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts the sides of a kit's tiles into kinds that fit one another. */
final class EdgeKinds {
    /** A kind of edge, by the first side that had it. */
    static final class EdgeKind {
        private final SideProfile profile;
        private final boolean symmetric;

        private EdgeKind(SideProfile profile) {
            this.profile = profile;
            symmetric = profile.isLike(profile.reversed());
        }

        SideProfile profile() {
            return profile;
        }

        /** Whether it reads the same in both directions, and so fits itself. */
        boolean isSymmetric() {
            return symmetric;
        }
    }

    /** A kind as read in one direction. That of a symmetric kind is never backward. */
    record Edge(EdgeKind kind, boolean backward) {
        Edge {
            backward = backward && !kind.symmetric;
        }

        /** What fits it. */
        Edge reversed() {
            return new Edge(kind, !backward);
        }
    }

    private final List<KitTile> tiles;
    private final List<EdgeKind> kinds = new ArrayList<>();
    private final Map<SideProfile, Edge> edges = new IdentityHashMap<>();

    EdgeKinds(List<KitTile> tiles) {
        this.tiles = tiles;
        // A side with paint on its rim is like both the paint and the ground, so the clean ones found the kinds.
        List<SideProfile> sides = tiles.stream()
                .flatMap(tile -> tile.sides().stream())
                .sorted(Comparator.comparingLong(SideProfile::paintedColumns))
                .toList();
        for (SideProfile side : sides) {
            if (nearest(side).isEmpty()) {
                kinds.add(new EdgeKind(side));
            }
        }
        sides.forEach(side -> edges.put(side, nearest(side).orElseThrow()));
    }

    private Optional<Edge> nearest(SideProfile side) {
        SideProfile backward = side.reversed();
        Function<Edge, SideProfile> asRead = edge -> edge.backward ? backward : side;
        return kinds.stream()
                .flatMap(kind ->
                        Stream.of(new Edge(kind, false), new Edge(kind, true)).distinct())
                .filter(edge -> asRead.apply(edge).isLike(edge.kind.profile))
                .min(Comparator.comparingLong(edge -> asRead.apply(edge).strictDistance(edge.kind.profile)));
    }

    /** A tile's edges, clockwise. */
    List<Edge> of(KitTile tile) {
        return tile.sides().stream().map(edges::get).toList();
    }

    /** The kinds that are in use, the commonest first. */
    List<EdgeKind> all() {
        Map<EdgeKind, Long> counts =
                edges.values().stream().collect(Collectors.groupingBy(Edge::kind, Collectors.counting()));
        return kinds.stream()
                .filter(counts::containsKey)
                .sorted(Comparator.comparingLong(kind -> -counts.getOrDefault(kind, 0L)))
                .toList();
    }

    List<KitTile> tilesWith(EdgeKind kind) {
        return tiles.stream()
                .filter(tile -> tile.sides().stream().anyMatch(side -> kindOf(side) == kind))
                .toList();
    }

    /** The tile that is most nearly a kind of ground and nothing else. */
    Optional<KitTile> plainTileOf(EdgeKind kind) {
        return tilesWith(kind).stream()
                .filter(KitTile::isPlain)
                .min(Comparator.<KitTile, Boolean>comparing(
                                tile -> !tile.sides().get(0).isLike(kind.profile))
                        .thenComparing(KitTile.PLAINEST_FIRST));
    }

    private EdgeKind kindOf(SideProfile side) {
        return Objects.requireNonNull(edges.get(side)).kind;
    }

    /** Of the sets of kinds that tiles link, that with the most tiles. */
    Set<EdgeKind> largestFamily() {
        Set<EdgeKind> seen = new HashSet<>();
        List<Set<EdgeKind>> families = new ArrayList<>();
        for (EdgeKind kind : all()) {
            if (!seen.contains(kind)) {
                families.add(linkedTo(kind));
                seen.addAll(families.get(families.size() - 1));
            }
        }
        return Collections.max(families, Comparator.comparingLong(family -> tiles.stream()
                .filter(tile -> family.contains(kindOf(tile.sides().get(0))))
                .count()));
    }

    /** The kinds that tiles lead to from one, itself included. */
    Set<EdgeKind> linkedTo(EdgeKind start) {
        List<EdgeKind> found = new ArrayList<>(List.of(start));
        Set<EdgeKind> seen = new HashSet<>(found);
        for (int next = 0; next < found.size(); next++) {
            tilesWith(found.get(next)).stream()
                    .flatMap(tile -> of(tile).stream())
                    .map(Edge::kind)
                    .filter(seen::add)
                    .forEach(found::add);
        }
        return seen;
    }

    /**
     * Where a kit has no tile between two level grounds, as between a lawn and a pavement, they are meant to meet. So such
     * a ground joins the commonest that has its outline.
     *
     * @return the tiles whose edges changed
     */
    List<KitTile> joinGrounds() {
        List<KitTile> changed = new ArrayList<>();
        List<EdgeKind> grounds = new ArrayList<>();
        for (EdgeKind kind : all().stream().filter(any -> any.profile.isPlain()).toList()) {
            Optional<EdgeKind> host = grounds.stream()
                    .filter(ground -> ground.profile.hasOutlineOf(kind.profile))
                    .findFirst()
                    .filter(ground -> !linkedTo(kind).contains(ground));
            if (host.isPresent()) {
                changed.addAll(tilesWith(kind));
                edges.replaceAll((side, edge) -> edge.kind == kind ? new Edge(host.get(), false) : edge);
            } else {
                grounds.add(kind);
            }
        }
        return changed;
    }
}
