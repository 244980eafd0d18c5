package org.biomeforge.wfc.internal.solver;

/**
 * What a limit or a constraint serves.
 *
 * @param number tells a rule from the others of its problem, whatever their names; 0 for the other kinds
 * @param name what the user is shown when it is broken
 */
public record Requirement(Kind kind, int number, String name) {
    public enum Kind {
        /** A rule of the biome or the request, which a failure may be blamed on. */
        RULE,
        /** It holds a cell as it is, even against the fallback. */
        PIN,
        /** It is part of what a map is, as that a large tile stands whole. */
        INHERENT
    }

    public static Requirement pin(String name) {
        return new Requirement(Kind.PIN, 0, name);
    }

    public static Requirement inherent(String name) {
        return new Requirement(Kind.INHERENT, 0, name);
    }
}
