package org.biomeforge.operations;

import java.security.SecureRandom;
import java.util.Random;
import java.util.StringJoiner;
import java.util.concurrent.ThreadLocalRandom;

/** Seeds for a user who gives none. */
public final class RandomSeeds {
    private static final String CONSONANTS = "bdfghjklmnprstvz";
    private static final String VOWELS = "aeiou";
    private static final int WORDS = 4;

    private RandomSeeds() {}

    /** It can be read out, yet has too many bits for a player to find it by trying, and so lift the fog. */
    public static String phrase() {
        Random chance = new SecureRandom();
        StringJoiner words = new StringJoiner("-");
        for (int word = 0; word < WORDS; word++) {
            words.add(syllable(chance) + syllable(chance));
        }
        return words.toString();
    }

    private static String syllable(Random chance) {
        char consonant = CONSONANTS.charAt(chance.nextInt(CONSONANTS.length()));
        char vowel = VOWELS.charAt(chance.nextInt(VOWELS.length()));
        return String.valueOf(consonant) + vowel;
    }

    /** A short whole number, for where seeds are typed again or counted up from. */
    public static String number() {
        return Integer.toString(ThreadLocalRandom.current().nextInt(1_000_000));
    }
}
