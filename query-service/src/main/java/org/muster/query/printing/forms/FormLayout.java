package org.muster.query.printing.forms;

import org.muster.query.printing.layout.Block;
import org.muster.query.printing.layout.Template;

/** Where a family of forms puts its blocks. Shares of a row are the original's widths in points, of 540. */
public interface FormLayout {
    /** The whole form, with {@code notice} added to its margin. */
    Template template(Filling filling, Block notice);
}
