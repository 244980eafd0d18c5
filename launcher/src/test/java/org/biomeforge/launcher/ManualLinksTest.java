package org.biomeforge.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The manual's links lead somewhere, and nothing in it is out of reach. Links to other sites are not followed. */
class ManualLinksTest {
    private static final Pattern LINK = Pattern.compile("(?:\\]\\(|(?:src|href)=\")(?![a-z]+:)([^)\"#]*)#?([^)\"]*)");
    private static final Path DOCS = ManualPage.ROOT.resolve("docs");

    private record Link(Path file, String anchor) {}

    private static List<Link> linksOf(ManualPage page) {
        return LINK.matcher(page.prose().replaceAll("`[^`\n]*`", ""))
                .results()
                .map(link -> new Link(resolve(page, link.group(1)), link.group(2)))
                .toList();
    }

    private static Path resolve(ManualPage page, String path) {
        return path.isEmpty() ? page.file() : page.file().resolveSibling(path).normalize();
    }

    /** The anchors that GitHub makes of a page's headings. */
    private static List<String> anchorsOf(Path file) throws IOException {
        return ManualPage.read(file)
                .prose()
                .lines()
                .filter(line -> line.matches("#+ .*"))
                .map(heading -> heading.replaceFirst("#+ ", "").toLowerCase(Locale.ROOT))
                .map(heading -> heading.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
                .toList();
    }

    private static boolean leadsSomewhere(Link link) throws IOException {
        return Files.exists(link.file())
                && (link.anchor().isEmpty() || anchorsOf(link.file()).contains(link.anchor()));
    }

    @Test
    void everyLinkLeadsToAFileAndEveryAnchorToAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            for (Link link : linksOf(page)) {
                if (!leadsSomewhere(link)) {
                    broken.add(page.file() + " has " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        Path index = DOCS.resolve("README.md");
        List<Path> pages = ManualPage.all().stream()
                .map(ManualPage::file)
                .filter(file -> file.startsWith(DOCS) && !file.equals(index))
                .toList();
        assertThat(linksOf(ManualPage.read(index))).extracting(Link::file).containsAll(pages);
    }

    @Test
    void everyPictureIsShown() throws IOException {
        Set<Path> linked = new HashSet<>();
        for (ManualPage page : ManualPage.all()) {
            linksOf(page).forEach(link -> linked.add(link.file()));
        }
        assertThat(ManualPage.filesUnder(DOCS.resolve("images"))).isNotEmpty().allMatch(linked::contains);
    }
}
