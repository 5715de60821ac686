/** Who people are: accounts, passwords, sign-ins, API tokens and links. */
@NullMarked
package org.muster.app.accounts;

import org.jspecify.annotations.NullMarked;
