package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.edit.Journey;
import org.biomeforge.operations.EditSpec;
import org.biomeforge.operations.EditType;
import org.biomeforge.operations.Operations;

/** The game master's changes to the campaign. Only those that say so change what the players see. */
public final class Library {
    private final Table table;
    private final TablePlugins plugins;
    private final StateFolder state;

    public Library(Table table, TablePlugins plugins, StateFolder state) {
        this.table = table;
        this.plugins = plugins;
        this.state = state;
    }

    /** @param keepsDraft whether the current map stays in the campaign even if nothing was done with it */
    public Table.Changed generate(Recipe recipe, boolean keepsDraft) {
        // The search is not made in turn, since it would hold up the players' moves.
        TableMap made = plugins.use(operations -> TableMap.generate(recipe, operations));
        return table.inTurn(operations -> {
            if (keepsDraft) {
                keep(table.now().current(), operations);
            }
            return table.replace(made, false, operations);
        });
    }

    public Table.Changed open(String name, byte[] file) {
        TableMap read = plugins.use(operations -> state.readUpload(name, file, operations));
        return table.inTurn(operations -> {
            keep(table.now().current(), operations);
            return table.replace(read, false, operations);
        });
    }

    /** Puts one of the campaign's maps on the game master's table. */
    public Table.Changed select(String id) {
        return table.inTurn(operations -> {
            bringToTable(id, operations);
            return done();
        });
    }

    void bringToTable(String id, Operations operations) {
        if (!table.now().current().id().equals(id)) {
            TableMap wanted = table.find(id, operations);
            keep(table.now().current(), operations);
            table.replace(wanted.asKept(), false, operations);
        }
    }

    private void keep(TableMap map, Operations operations) {
        if (!map.isIrreplaceable()) {
            table.update(map.asKept(), operations);
        }
    }

    public Table.Changed rename(String id, String name) {
        return table.inTurn(operations -> {
            TableMap map = table.find(id, operations);
            table.update(map.withListing(map.listing().renamed(name)), operations);
            return done();
        });
    }

    /** Adds a copy of a map, and puts that on the game master's table. */
    public Table.Changed duplicate(String id) {
        return table.inTurn(operations -> {
            TableMap original = table.find(id, operations);
            keep(table.now().current(), operations);
            table.replace(original.withListing(Listing.named(original.listing().name())), false, operations);
            return done("Made a copy, " + table.now().current().listing().name() + ".");
        });
    }

    public Table.Changed delete(String id) {
        return table.inTurn(operations -> {
            String name = table.nameOf(id);
            TableSnapshot before = table.now();
            if (before.current().id().equals(id)) {
                if (before.earlier().isEmpty()) {
                    throw new InputException("a campaign's only map cannot be deleted");
                }
                bringToTable(before.earlier().get(0).id(), operations);
            }
            if (before.isShown(id)) {
                table.show(Optional.empty());
            }
            table.delete(id);
            return done("Deleted " + name + ".");
        });
    }

    /**
     * Shows a map to the players. The heroes are saved on it before they are taken off the other, so that a kill loses none.
     *
     * @param heroesFrom the id of the map whose heroes come along
     * @param underFog whether to cover all of it that the heroes do not see
     */
    public Table.Changed show(String id, Optional<String> heroesFrom, boolean underFog) {
        if (heroesFrom.equals(Optional.of(id))) {
            throw new InputException("the heroes are on that map already");
        }
        return table.inTurn(operations -> {
            TableMap target = table.find(id, operations).asKept();
            TileMap map = target.map();
            if (underFog) {
                map = covered(map, operations);
            }
            Optional<TableMap> left = heroesFrom.map(from -> table.find(from, operations));
            if (left.isPresent()) {
                Journey journey = operations.travel(left.get().map(), left.get().id(), map);
                map = journey.arrived().map();
                left = Optional.of(left.get().withMap(journey.left().map()));
            }
            TableMap shown = target.withMap(map);
            table.update(shown, operations);
            table.show(Optional.of(shown));
            left.ifPresent(behind -> table.update(behind, operations));
            bringToTable(id, operations);
            return done("The players see " + shown.listing().name() + ".");
        });
    }

    private static TileMap covered(TileMap map, Operations operations) {
        return operations.edit(map, EditSpec.of(EditType.EXPLORE)).map();
    }

    public Table.Changed showNothing() {
        return table.inTurn(operations -> {
            keep(table.now().current(), operations);
            table.show(Optional.empty());
            return done("The players see no map.");
        });
    }

    public TableMap find(String id) {
        return table.inTurn(operations -> table.find(id, operations));
    }

    private Table.Changed done(String... notes) {
        return new Table.Changed(table.now(), List.of(notes), List.of());
    }
}
