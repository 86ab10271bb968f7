package io.utlx.internal.schema.usdl;

/** The counts by which the design pattern of an XML Schema is named. */
public record XsdPattern(int globalElements, int globalTypes, int inlineTypes) {
    private static final int FEW = 5;

    public String name() {
        if (globalTypes == 0) {
            if (globalElements > 1) {
                return "salami-slice";
            }
            return globalElements == 1 && inlineTypes > 0 ? "russian-doll" : "undetectable";
        }
        if (inlineTypes > 0) {
            return globalElements > 1 ? "bologna-sandwich" : "chameleon-schema";
        }
        if (globalElements > 0 && (globalElements > FEW || globalTypes > FEW)) {
            return "garden-of-eden";
        }
        return globalElements > 1 ? "swiss-army-knife" : "venetian-blind";
    }
}
