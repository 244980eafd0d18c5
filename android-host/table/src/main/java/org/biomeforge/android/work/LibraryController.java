package org.biomeforge.android.work;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.biomeforge.api.error.InputException;
import org.biomeforge.operations.Operations;

/** What the game master does with the library, wherever that lives. As in its {@link AppController}, jobs do the work. */
public final class LibraryController {
    private final AppController controller;
    private final TableChanges table;

    LibraryController(AppController controller, TableChanges table) {
        this.controller = controller;
        this.table = table;
    }

    public void select(String id) {
        change(JobKind.OPENING, (library, operations) -> library.select(id, operations));
    }

    /** See {@link MapLibrary#show}. */
    public void show(String id, boolean withHeroes, boolean underFog) {
        change(JobKind.OPENING, (library, operations) -> library.show(id, withHeroes, underFog, operations));
    }

    public void rename(String id, String name) {
        change(JobKind.SAVING, (library, operations) -> library.rename(id, name, operations));
    }

    public void duplicate(String id) {
        change(JobKind.SAVING, (library, operations) -> library.duplicate(id, operations));
    }

    public void delete(String id) {
        change(JobKind.SAVING, (library, operations) -> library.delete(id, operations));
    }

    /**
     * Writes all the maps as a campaign's file.
     *
     * @param written called on the worker
     */
    public void export(AppController.Destination destination, Runnable written) {
        controller.submit(JobKind.SAVING, operations -> {
            AppController.write(table.library().exportCampaign(operations), "the campaign", destination);
            return written;
        });
    }

    /** Gives a small PNG of a map, on the worker. A map that cannot be opened has none. */
    public void thumbnail(String id, BooleanSupplier isStillWanted, Consumer<byte[]> drawn) {
        controller.submit(JobKind.DRAWING, operations -> {
            Optional<byte[]> picture = isStillWanted.getAsBoolean() ? draw(id, operations) : Optional.empty();
            return () -> picture.ifPresent(drawn);
        });
    }

    private Optional<byte[]> draw(String id, Operations operations) {
        try {
            return Optional.of(table.library().thumbnail(id, operations));
        } catch (InputException damagedOrGone) {
            return Optional.empty();
        }
    }

    private void change(JobKind kind, BiFunction<MapLibrary, Operations, TableUpdate> action) {
        controller.submit(kind, operations -> table.prepare(action.apply(table.library(), operations), operations));
    }
}
