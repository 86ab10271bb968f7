package io.utlx.udm;

/** See {@link Annotation#attachTo}. */
final class AnnotatedObject extends ObjectValue {
    private final Annotation annotation;

    AnnotatedObject(ObjectValue object, Annotation annotation) {
        super(object.shape(), EditedElement.valuesOf(object), object.origin());
        this.annotation = annotation;
    }

    Annotation annotation() {
        return annotation;
    }
}
