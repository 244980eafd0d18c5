package org.biomeforge.api;

/**
 * What one search cost.
 *
 * @param choices the tiles drawn, undone ones included
 * @param backtracks the choices taken back, plus the neighbourhoods reopened
 */
public record Effort(long choices, long backtracks) {}
