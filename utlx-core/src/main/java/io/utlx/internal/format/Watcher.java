package io.utlx.internal.format;

/** Sees all of a document as its reader goes through it, what the script does not read too. It serves one document. */
public interface Watcher {}
