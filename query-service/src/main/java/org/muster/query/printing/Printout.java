package org.muster.query.printing;

import java.util.List;

/**
 * A finished PDF.
 *
 * @param unprintable the characters that no font has, each of which prints as a stand-in such as [U+6F22]
 */
@SuppressWarnings("ArrayRecordComponent") // It is sent on as it is, and never compared.
public record Printout(byte[] pdf, int pages, List<String> unprintable) {}
