package org.biomeforge.android.draw;

/** The ways in which triangles are drawn, in their order. Of the first three, each can draw all that those before it can. */
enum Pass {
    /** Plain colours, seen only from the front. */
    SHAPES(""),
    /** With images or a glow, or seen from both sides. */
    MODELS("#define MATERIALS\n"),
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
