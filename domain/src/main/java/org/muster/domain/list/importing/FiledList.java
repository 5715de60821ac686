package org.muster.domain.list.importing;

import org.muster.domain.content.Content;

/**
 * A list as a file gives it. Its rows' ids mean nothing outside it.
 *
 * @param id what tells it from another list with the same block 3, or nothing
 * @param continues whether it is a later part of a list, so that its people join block 4's instead of replacing them
 */
public record FiledList(String id, Content content, boolean continues) {}
