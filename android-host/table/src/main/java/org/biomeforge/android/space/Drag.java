package org.biomeforge.android.space;

/** A move across the screen, in pixels from its top left. */
public record Drag(float fromX, float fromY, float toX, float toY) {}
