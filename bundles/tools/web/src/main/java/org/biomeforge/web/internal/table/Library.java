package org.biomeforge.web.internal.table;

import java.util.List;
import java.util.Optional;
import org.biomeforge.api.error.InputException;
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

    public Table.Changed show(String id) {
        return table.inTurn(operations -> {
            TableMap map = table.find(id, operations).asKept();
            table.update(map, operations);
            table.show(Optional.of(map));
            return done("The players see " + map.listing().name() + ".");
        });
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
