package org.pemax.platform;

/** Fired at each start with {@code --demo}, after the migrations and outside any transaction. */
public record DemoRequested() {}
