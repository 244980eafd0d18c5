package org.biomeforge.android.work;

import java.nio.file.Path;
import org.biomeforge.operations.MapSpec;
import org.biomeforge.operations.Operations;

/** A game master's maps, each known by its id. It is called as its {@link MapSource} is. */
public interface MapLibrary {
    /** Makes a map, and puts it on the table. */
    TableUpdate generate(MapSpec spec, Operations operations);

    /**
     * Adds a map's file, and puts it on the table.
     *
     * @param name what the user knows the file as
     */
    TableUpdate open(String name, Path file, Operations operations);

    /** Puts a map on the table. */
    TableUpdate select(String id, Operations operations);

    /**
     * Puts a map on the table to be played, and on a server shows it to the players.
     *
     * @param withHeroes whether the heroes of the map that is on the table come along
     * @param underFog whether to cover all that the heroes do not see
     */
    TableUpdate show(String id, boolean withHeroes, boolean underFog, Operations operations);

    TableUpdate rename(String id, String name, Operations operations);

    /** Adds a copy of a map, and puts that on the table. */
    TableUpdate duplicate(String id, Operations operations);

    TableUpdate delete(String id, Operations operations);

    /** Adds all the maps of a campaign's file, or none. */
    TableUpdate importCampaign(String name, Path file, Operations operations);

    /** All the maps, as a campaign's file. */
    byte[] exportCampaign(Operations operations);

    /** A small PNG of a map. */
    byte[] thumbnail(String id, Operations operations);
}
