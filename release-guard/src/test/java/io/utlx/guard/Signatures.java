package io.utlx.guard;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Spells types and methods alike on every JDK, and without what callers cannot tell: annotations and names. */
record Signatures(Elements elements, Types types) {
    String of(TypeElement owner, ExecutableElement method) {
        ExecutableType type = (ExecutableType) types.asMemberOf((DeclaredType) owner.asType(), method);
        String name = method.getKind() == ElementKind.CONSTRUCTOR
                ? owner.getSimpleName().toString()
                : of(type.getReturnType()) + " " + method.getSimpleName();
        Stream<String> checked = type.getThrownTypes().stream()
                .filter(this::isChecked)
                .map(this::of)
                .sorted();
        return (typeParameters(method) + " " + name).strip() + "(" + list("", all(type.getParameterTypes()), "") + ")"
                + list(" throws ", checked, "");
    }

    String typeParameters(Parameterizable generic) {
        Stream<String> parameters = generic.getTypeParameters().stream()
                .map(parameter -> of(parameter.asType()) + list(" extends ", all(parameter.getBounds()), ""));
        return list("<", parameters, ">");
    }

    String of(TypeMirror type) {
        return switch (type.getKind()) {
            case ARRAY -> of(((ArrayType) type).getComponentType()) + "[]";
            case DECLARED, ERROR ->
                types.asElement(type).toString().replaceFirst("^java\\.lang\\.(?=[A-Z])", "")
                        + list("<", all(((DeclaredType) type).getTypeArguments()), ">");
            case TYPEVAR -> byPosition((TypeParameterElement) ((TypeVariable) type).asElement());
            case WILDCARD -> wildcard((WildcardType) type);
            case VOID -> "void";
            default -> types.getPrimitiveType(type.getKind()).toString();
        };
    }

    private String wildcard(WildcardType type) {
        if (type.getExtendsBound() != null) {
            return "? extends " + of(type.getExtendsBound());
        }
        return type.getSuperBound() == null ? "?" : "? super " + of(type.getSuperBound());
    }

    /** T1 is the first type parameter of a type, and M1 that of a method. */
    private static String byPosition(TypeParameterElement parameter) {
        Parameterizable owner = (Parameterizable) parameter.getGenericElement();
        List<String> names =
                owner.getTypeParameters().stream().map(Object::toString).toList();
        return (owner instanceof TypeElement ? "T" : "M") + (names.indexOf(parameter.toString()) + 1);
    }

    private boolean isChecked(TypeMirror thrown) {
        return Stream.of(RuntimeException.class, Error.class)
                .map(unchecked -> elements.getTypeElement(unchecked.getName()).asType())
                .noneMatch(unchecked -> types.isSubtype(thrown, unchecked));
    }

    private Stream<String> all(List<? extends TypeMirror> mirrors) {
        return mirrors.stream().map(this::of);
    }

    private static String list(String open, Stream<String> items, String close) {
        String joined = items.collect(Collectors.joining(", "));
        return joined.isEmpty() ? "" : open + joined + close;
    }
}
