package org.biomeforge.text.internal;

import aQute.bnd.annotation.Resolution;
import aQute.bnd.annotation.spi.ServiceProvider;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.biomeforge.api.io.Output;
import org.biomeforge.api.io.Renderer;
import org.biomeforge.api.map.TileMap;
import org.biomeforge.api.map.Topology;
import org.biomeforge.shared.rooms.MapKey;
import org.osgi.service.component.annotations.Component;

/** The key to a map, as Markdown in UTF-8. */
@Component
@ServiceProvider(value = Renderer.class, resolution = Resolution.OPTIONAL)
public final class KeyRenderer implements Renderer {
    /** What starts emphasis, code, a link, HTML, an entity, a table, a formula or a heading's end, wherever it stands. */
    private static final Pattern MARKUP = Pattern.compile("[\\\\`*_\\[\\]<>&|~$#{}^=@]|:(?=//)|(?<=www)\\.");

    /** What starts a list or a rule at the start of a line. */
    private static final Pattern LEADING_MARK = Pattern.compile("^(?:(?=[-+:])|[0-9]++(?=[.)]))");

    private static final Pattern LINE_BREAK = Pattern.compile("[\\r\\n\\u0085\\u2028\\u2029]+");
    private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x1F\\x7F-\\x9F\\u2028\\u2029]+");

    @Override
    public String id() {
        return "key";
    }

    @Override
    public List<String> endings() {
        return List.of("md", "markdown");
    }

    @Override
    public boolean supports(Topology topology) {
        return true;
    }

    @Override
    public void render(TileMap map, Output output) throws IOException {
        MapKey key = MapKey.of(map);
        Writer out = new BufferedWriter(new OutputStreamWriter(output.stream(), StandardCharsets.UTF_8));
        out.write("# " + inline(key.title()) + "\n\n" + block(key.summary()) + "\n");
        for (MapKey.Section section : key.sections()) {
            out.write("\n## " + inline(section.heading()) + "\n\n");
            for (String paragraph : LINE_BREAK.split(section.description())) {
                out.write(inline(paragraph).isEmpty() ? "" : block(paragraph) + "\n\n");
            }
            for (String item : section.items()) {
                out.write("- " + block(item) + "\n");
            }
        }
        if (key.sections().isEmpty()) {
            out.write("\nThis map has no numbered rooms and no objects.\n");
        }
        out.flush();
    }

    private static String inline(String text) {
        return MARKUP.matcher(CONTROL.matcher(text).replaceAll(" ").trim()).replaceAll("\\\\$0");
    }

    private static String block(String text) {
        return LEADING_MARK.matcher(inline(text)).replaceFirst("$0\\\\");
    }
}
