package io.utlx.internal.stdlib.declare;

import io.utlx.internal.base.OptionalModule;

/** The service by which an optional module declares the built-ins of {@link OptionalModule#functions()}. */
public interface ModuleFunctions extends Topic, OptionalModule.Part {}
