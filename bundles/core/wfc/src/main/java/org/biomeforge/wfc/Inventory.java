package org.biomeforge.wfc;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.Catalog;
import org.biomeforge.api.Engine;
import org.biomeforge.api.Extension;
import org.biomeforge.api.Kind;
import org.biomeforge.api.Origin;
import org.biomeforge.wfc.internal.engine.CatalogEngine;
import org.biomeforge.wfc.internal.engine.DataBundles;

/**
 * Where each extension of a catalog is. A host stores it, so that its next start need neither search the class path nor
 * start a framework. It is for our own hosts, and is not part of the compatibility promise.
 */
public final class Inventory {
    /** @param place the name of its class, or for data, the path of its jar or folder */
    private record Item(Kind<?> kind, String id, Origin origin, boolean isData, String place) {}

    private final List<Item> items;

    private Inventory(List<Item> items) {
        this.items = items;
    }

    /** What {@link Biomeforge#load(List, Extension...)} finds on the class path and in these bundles. */
    public static Inventory of(List<Path> bundles) {
        List<Item> items = new ArrayList<>();
        for (Catalog.Entry entry : Biomeforge.providers()) {
            String className = entry.extension().getClass().getName();
            items.add(new Item(entry.kind(), entry.id(), entry.origin(), false, className));
        }
        for (DataBundles.Declaration data : DataBundles.declaredIn(bundles)) {
            items.add(new Item(
                    data.kind(), data.id(), Biomeforge.FOUND, true, data.jar().toString()));
        }
        return new Inventory(items);
    }

    /** Adds what a framework has loaded from a folder whose plugins hold no code. */
    public Inventory withPlugins(Catalog loaded, Path pluginsFolder) {
        List<Item> all = new ArrayList<>(items);
        for (Catalog.Entry entry : loaded.entries()) {
            String source = entry.origin().source();
            if (!source.equals(Origin.BUILT_IN)) {
                String place = pluginsFolder.resolve(source).toAbsolutePath().toString();
                all.add(new Item(entry.kind(), entry.id(), entry.origin(), true, place));
            }
        }
        return new Inventory(all);
    }

    /** Empty if one of its classes is no longer there. */
    public Optional<Engine> engine() {
        List<Catalog.Entry> entries = new ArrayList<>();
        try {
            for (Item item : items) {
                if (!item.isData()) {
                    Object made = Class.forName(item.place())
                            .asSubclass(item.kind().type())
                            .getConstructor()
                            .newInstance();
                    entries.add(new Catalog.Entry(item.kind(), item.id(), (Extension) made, item.origin()));
                }
            }
        } catch (ReflectiveOperationException | ClassCastException stale) {
            return Optional.empty();
        }
        Catalog readers = new Catalog(entries);
        for (Item item : items) {
            if (item.isData()) {
                entries.add(DataBundles.entry(item.kind(), item.id(), Paths.get(item.place()), item.origin(), readers));
            }
        }
        return Optional.of(new CatalogEngine(new Catalog(entries)));
    }

    public void writeTo(DataOutput out) throws IOException {
        out.writeInt(items.size());
        for (Item item : items) {
            out.writeByte(Kind.ALL.indexOf(item.kind()));
            out.writeUTF(item.id());
            out.writeUTF(item.origin().source());
            out.writeUTF(item.origin().version());
            out.writeInt(item.origin().rank());
            out.writeBoolean(item.isData());
            out.writeUTF(item.place());
        }
    }

    /** Reads what the same build wrote. */
    public static Inventory readFrom(DataInput in) throws IOException {
        List<Item> items = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Kind<?> kind = Kind.ALL.get(in.readByte());
            String id = in.readUTF();
            Origin origin = new Origin(in.readUTF(), in.readUTF(), in.readInt());
            items.add(new Item(kind, id, origin, in.readBoolean(), in.readUTF()));
        }
        return new Inventory(items);
    }
}
