package org.biomeforge.api.solve;

import org.osgi.annotation.versioning.ProviderType;

/** The legal options for one cell, numbered from 0. It is valid only during the call that it is passed to. */
@ProviderType
public interface Choice {
    /** The map so far. */
    WaveView wave();

    /** The cell's number in {@link Setting#grid}. */
    int cell();

    /** How many options there are: two or more. */
    int options();

    /** An option's index in the biome's variants. */
    int variant(int option);

    /** Starts as the variant's own weight, times any factor that a zone gives it. */
    double weight(int option);

    /** A weight must be finite and not negative. If all are 0, the options are equally likely. */
    void setWeight(int option, double weight);
}
