package org.muster.query.printing.layout;

/** Page {@code number} of {@code count}, counted from 1 within one form. */
public record Folio(int number, int count) {}
