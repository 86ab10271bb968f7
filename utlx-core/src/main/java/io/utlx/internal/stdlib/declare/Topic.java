package io.utlx.internal.stdlib.declare;

/** A few related built-ins. They are declared, and their lambdas linked, only when a script calls one of them. */
public interface Topic {
    void declare(Catalog catalog);
}
