package org.muster.domain.log;

/** Something that happened. The record's name and components are the stored format: add to them, never rename. */
public interface Event {}
