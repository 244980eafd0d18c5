package org.biomeforge.android.draw;

/** The ways in which triangles are drawn, in their order. Of the first four, each can draw all that those before it can. */
enum Pass {
    /** Plain colours, seen only from the front. */
    SHAPES(""),
    /** With images or a glow. */
    MODELS("#define MATERIALS\n"),
    TWO_SIDED("#define MATERIALS\n"),
    /** Apart, since a discard costs a phone its early depth test. */
    HOLES("#define MATERIALS\n#define HOLES\n"),
    BLENDED("#define MATERIALS\n#define HOLES\n");

    static final int COUNT = values().length;

    /** For the map's shaders. */
    final String definitions;

    Pass(String definitions) {
        this.definitions = definitions;
    }
}
