package io.utlx.internal.base;

import java.lang.annotation.Documented;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks what is public only so that the engine's own packages can reach it. It is no API, and may change. */
@Documented
@Retention(RetentionPolicy.CLASS)
public @interface Internal {}
