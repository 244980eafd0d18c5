package org.biomeforge.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.biomeforge.api.map.Topology;
import org.biomeforge.input.SheetCut;

/**
 * What to import. The art decides whatever is left empty.
 *
 * @param paths files and folders
 * @param rotate whether tiles may be turned
 */
public record ImportRequest(
        List<Path> paths, Optional<SheetCut> cut, Optional<Topology> grid, Optional<Boolean> rotate) {
    public static ImportRequest of(Path path) {
        return new ImportRequest(List.of(path), Optional.empty(), Optional.empty(), Optional.empty());
    }
}
