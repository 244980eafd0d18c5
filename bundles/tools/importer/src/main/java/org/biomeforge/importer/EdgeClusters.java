package org.biomeforge.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Sorts edges into kinds that look alike, forwards or backwards. Edges are known by their numbers in the given list. */
final class EdgeClusters {
    /** How far beyond the tolerance an edge that fits nothing may reach for a partner. */
    private static final double REACH = 2;

    private static final int MOST_OFFERS = 3;

    private record Substitution(
            Reading loner, Reading substitute, double distance, List<Integer> edges, List<Integer> facing) {}

    /** A kind of edge, with the mean of its members. */
    static final class Cluster {
        private EdgeProfile mean;
        private int members = 1;
        private boolean symmetric;

        private Cluster(EdgeProfile first) {
            mean = first;
        }

        EdgeProfile mean() {
            return mean;
        }

        /** Whether it reads the same in both directions, and so fits itself. */
        boolean isSymmetric() {
            return symmetric;
        }
    }

    /** A cluster as read in one direction. That of a symmetric one is never backward. */
    record Reading(Cluster cluster, boolean backward) {
        Reading {
            backward = backward && !cluster.symmetric;
        }

        /** What fits it. */
        Reading reversed() {
            return new Reading(cluster, !backward);
        }

        EdgeProfile profile() {
            return backward ? cluster.mean.reversed() : cluster.mean;
        }
    }

    private final List<Cluster> clusters = new ArrayList<>();
    private final List<Reading> readings = new ArrayList<>();

    EdgeClusters(List<EdgeProfile> edges) {
        for (EdgeProfile edge : edges) {
            Optional<Reading> found = nearest(edge, 1);
            if (found.isPresent()) {
                Cluster cluster = found.get().cluster;
                cluster.members++;
                cluster.mean =
                        cluster.mean.mixedWith(found.get().backward ? edge.reversed() : edge, 1.0 / cluster.members);
            } else {
                clusters.add(new Cluster(edge));
            }
        }
        clusters.forEach(cluster -> cluster.symmetric = cluster.mean.distance(cluster.mean.reversed(), 1) <= 1);
        // The means have moved, and an early edge could not choose a later cluster.
        edges.forEach(edge -> readings.add(
                nearest(edge, 1).or(() -> nearest(edge, Double.MAX_VALUE)).orElseThrow()));
    }

    private Optional<Reading> nearest(EdgeProfile edge, double within) {
        List<EdgeProfile> directions = List.of(edge, edge.reversed());
        Reading best = null;
        double least = within;
        for (Cluster cluster : clusters) {
            for (EdgeProfile direction : directions) {
                double distance = cluster.mean.distance(direction, least);
                if (distance < least) {
                    least = distance;
                    best = new Reading(cluster, direction != edge);
                }
            }
        }
        return Optional.ofNullable(best);
    }

    Reading of(int edge) {
        return readings.get(edge);
    }

    /**
     * Lighting and patterns often make the two sides of one seam differ. So edges that fit none of those that can face them
     * are changed to fit one that is fairly near, the nearest first.
     *
     * @param facing the edges that can stand opposite the first
     * @return the edges that were changed
     */
    List<Integer> matchLoners(List<Integer> edges, List<Integer> facing) {
        List<Substitution> offers = new ArrayList<>(offers(edges, facing));
        offers.addAll(offers(facing, edges));
        offers.sort(Comparator.comparingDouble(Substitution::distance));
        List<Integer> changed = new ArrayList<>();
        for (Substitution offer : offers) {
            List<Integer> loners = offer.edges.stream()
                    .filter(edge -> of(edge).equals(offer.loner))
                    .toList();
            Set<Reading> welcome = loners.isEmpty() ? Set.of() : fitting(offer.facing);
            if (!welcome.contains(offer.loner) && welcome.contains(offer.substitute)) {
                loners.forEach(edge -> readings.set(edge, offer.substitute));
                changed.addAll(loners);
            }
        }
        return changed;
    }

    /** What would fit some of the edges. */
    private Set<Reading> fitting(List<Integer> edges) {
        return edges.stream().map(edge -> of(edge).reversed()).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private List<Substitution> offers(List<Integer> edges, List<Integer> facing) {
        Set<Reading> present = edges.stream().map(this::of).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<Reading> welcome = fitting(facing);
        List<Substitution> offers = new ArrayList<>();
        present.stream().filter(reading -> !welcome.contains(reading)).forEach(loner -> welcome.stream()
                .map(substitute -> new Substitution(
                        loner, substitute, loner.profile().meanDistance(substitute.profile()), edges, facing))
                .filter(offer -> offer.distance <= REACH)
                .sorted(Comparator.comparingDouble(Substitution::distance))
                .limit(MOST_OFFERS)
                .forEach(offers::add));
        return offers;
    }
}
