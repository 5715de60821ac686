package org.muster.storage.log;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;

/** Reads a stretch of the log a page at a time. */
final class Scan implements Iterator<Entry> {
    private static final int PAGE = 500;

    private final EventLog log;
    private final Scope scope;
    private final long upTo;
    private final Deque<Entry> page = new ArrayDeque<>();
    private long readTo;

    Scan(EventLog log, Scope scope, long after, long upTo) {
        this.log = log;
        this.scope = scope;
        this.readTo = after;
        this.upTo = upTo;
    }

    @Override
    public boolean hasNext() {
        if (page.isEmpty() && readTo < upTo) {
            page.addAll(log.read(scope, readTo, upTo, PAGE));
            readTo = page.size() < PAGE ? upTo : page.getLast().position();
        }
        return !page.isEmpty();
    }

    @Override
    public Entry next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return page.removeFirst();
    }
}
