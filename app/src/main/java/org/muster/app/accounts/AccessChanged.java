package org.muster.app.accounts;

/** Published on this node when an account changes or one of its credentials ends. */
public record AccessChanged(String account) {}
