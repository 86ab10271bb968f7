package io.utlx.internal.format;

/** A format: makes readers and writers. Both methods take each option that they know from {@link Options}. */
public interface Codec {
    DocumentReader reader(Options options, Projection projection);

    DocumentWriter writer(Options options);
}
