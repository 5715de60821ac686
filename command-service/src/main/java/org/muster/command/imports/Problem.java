package org.muster.command.imports;

import java.util.Map;

/** One remark on a row, in the shape that a report gives it. */
public record Problem(int line, String code, String detail, Map<String, String> args) {}
