package org.muster.app.server;

/** The limits on what clients send. */
public record Traffic(int messageBytes, int messageDepth, int uploadBytes, int fileRows, int commandsPerSecond) {
    public static final Traffic DEFAULT = new Traffic(1 << 20, 32, 25 << 20, 100_000, 200);
}
