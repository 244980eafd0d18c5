package org.biomeforge.web.internal.http;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.biomeforge.api.error.InputException;

/** The secret of each hero that was given to a player. They are kept, so that the players' links outlive a restart. */
public final class HeroTokens {
    private final Path file;
    private final Map<String, String> byHero = new LinkedHashMap<>();

    /** @param renew whether to take every hero back */
    public HeroTokens(Path folder, boolean renew) {
        file = folder.resolve("hero-tokens");
        try {
            if (renew) {
                Files.deleteIfExists(file);
            } else if (Files.exists(file)) {
                new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.matches("[\\w-]{22} .+"))
                        .map(line -> line.split(" ", 2))
                        .forEach(parts -> byHero.put(parts[1], parts[0]));
            }
        } catch (IOException failure) {
            throw InputException.of("cannot read the heroes' tokens in " + file, failure);
        }
    }

    /** By the ids of their heroes. */
    public synchronized Map<String, String> all() {
        return new LinkedHashMap<>(byHero);
    }

    /** A hero that has a token keeps it. */
    public synchronized void give(String hero) {
        Map<String, String> next = all();
        next.putIfAbsent(hero, LinkTokens.random());
        keep(next);
    }

    public synchronized void takeBack(String hero) {
        Map<String, String> next = all();
        next.remove(hero);
        keep(next);
    }

    private void keep(Map<String, String> next) {
        try {
            LinkTokens.writePrivately(
                    file,
                    next.entrySet().stream()
                            .map(entry -> entry.getValue() + " " + entry.getKey() + "\n")
                            .collect(Collectors.joining()));
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot keep the heroes' tokens in " + file, failure);
        }
        byHero.clear();
        byHero.putAll(next);
    }

    synchronized Optional<String> heroOf(String token) {
        return byHero.entrySet().stream()
                .filter(entry -> LinkTokens.areEqual(entry.getValue(), token))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
