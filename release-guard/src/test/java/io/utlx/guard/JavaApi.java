package io.utlx.guard;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.sun.source.util.JavacTask;
import io.utlx.internal.base.Internal;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The public classes as the JDK's compiler sees them, which unlike reflection also sees {@link Internal}. */
final class JavaApi {
    private static final String ROOT = "io.utlx";

    private final Surface surface = new Surface();
    private final Elements elements;
    private final Types types;
    private final Signatures signatures;

    private JavaApi(JavacTask task) {
        elements = task.getElements();
        types = task.getTypes();
        signatures = new Signatures(elements, types);
    }

    static Surface on(String classPath) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            List<String> options = List.of("-proc:none", "-cp", classPath);
            JavaApi api = new JavaApi((JavacTask) compiler.getTask(null, files, null, options, null, null));
            for (JavaFileObject file :
                    files.list(StandardLocation.CLASS_PATH, ROOT, Set.of(JavaFileObject.Kind.CLASS), true)) {
                String name = files.inferBinaryName(StandardLocation.CLASS_PATH, file);
                if (!name.matches(".*(\\.internal\\.|\\$|package-info).*")) {
                    api.describe(api.elements.getTypeElement(name));
                }
            }
            return api.surface;
        }
    }

    private void describe(TypeElement type) {
        if (!isApi(type)) {
            return;
        }
        String name = type.getQualifiedName().toString();
        String kind = (type.getKind().isInterface() ? "interface" : "class") + signatures.typeParameters(type);
        state(type, surface::promise, name, (is(type, STATIC) ? "static " : "") + kind);
        describeSupertypes(name, type.asType());
        if (elements.isFunctionalInterface(type) && isOpen(type)) {
            surface.promise(name, "can be a lambda");
        }
        if (isOpen(type)) {
            surface.promise(subclassOf(type), "can be written");
        }
        for (Element member : elements.getAllMembers(type)) {
            if (member instanceof ExecutableElement method) {
                describeDuty(type, method);
            }
            if (isApi(member) && (is(member, PUBLIC) || isOpen(type))) {
                describeMember(type, member);
            }
        }
        ElementFilter.typesIn(type.getEnclosedElements()).forEach(this::describe);
    }

    private void describeSupertypes(String name, TypeMirror type) {
        for (TypeMirror supertype : types.directSupertypes(type)) {
            if (isApi(types.asElement(supertype))) {
                surface.promise(name, "is a " + signatures.of(supertype));
            }
            describeSupertypes(name, supertype);
        }
    }

    private void describeMember(TypeElement type, Element member) {
        String name = type.getQualifiedName().toString();
        BiConsumer<String, String> record = isOurs(member) ? surface::promise : surface::imply;
        String modifier = is(member, STATIC) ? "static " : "";
        if (member instanceof VariableElement field) {
            String signature = signatures.of(types.asMemberOf((DeclaredType) type.asType(), field)) + " " + field;
            state(field, record, name, modifier + signature);
            if (field.getConstantValue() != null) {
                record.accept(name, field + " is " + field.getConstantValue());
            } else if (!is(field, FINAL)) {
                record.accept(name, field + " can be assigned");
            }
        } else if (member instanceof ExecutableElement method) {
            String signature = signatures.of(type, method);
            state(method, record, name, modifier + signature);
            if (method.isVarArgs()) {
                record.accept(name, "takes any number of arguments in " + signature);
            }
            if (method.getKind() == ElementKind.CONSTRUCTOR) {
                if (!is(type, ABSTRACT) && is(method, PUBLIC)) {
                    record.accept(name, "can be instantiated");
                }
            } else if (isOpen(type) && !is(method, FINAL) && !is(method, STATIC)) {
                record.accept(subclassOf(type), "can override " + signature);
            }
        }
    }

    /** An abstract method binds those who extend the type, even if it is not API itself. */
    private void describeDuty(TypeElement type, ExecutableElement method) {
        if (isOpen(type) && is(method, ABSTRACT) && method.getDefaultValue() == null && !isImplemented(type, method)) {
            surface.demand(subclassOf(type), signatures.of(type, method));
        }
    }

    private boolean isImplemented(TypeElement type, ExecutableElement method) {
        // Whatever implements an interface inherits the methods of Object.
        TypeElement base = elements.getTypeElement(Object.class.getName());
        return Stream.of(type, base)
                .flatMap(owner -> ElementFilter.methodsIn(elements.getAllMembers(owner)).stream())
                .filter(other -> !is(other, ABSTRACT) && other.getSimpleName().equals(method.getSimpleName()))
                .anyMatch(other -> elements.overrides(other, method, type)
                        || (type.getKind().isInterface()
                                && is(other, PUBLIC)
                                && elements.overrides(method, other, type)));
    }

    /** What is public also keeps the promise of something protected. */
    private void state(Element element, BiConsumer<String, String> record, String subject, String declaration) {
        record.accept(subject, (is(element, PUBLIC) ? "public " : "protected ") + declaration);
        surface.imply(subject, "protected " + declaration);
    }

    /** Whether users can extend or implement it. */
    private static boolean isOpen(TypeElement type) {
        List<ExecutableElement> constructors = ElementFilter.constructorsIn(type.getEnclosedElements());
        return !is(type, FINAL)
                && !is(type, SEALED)
                && (type.getKind().isInterface() || constructors.stream().anyMatch(JavaApi::isApi));
    }

    private static boolean isApi(Element element) {
        return (is(element, PUBLIC) || is(element, PROTECTED))
                && element.getAnnotation(Internal.class) == null
                && !(element instanceof TypeElement type
                        && type.getQualifiedName().toString().contains(".internal."));
    }

    private boolean isOurs(Element member) {
        return elements.getPackageOf(member).getQualifiedName().toString().startsWith(ROOT);
    }

    private static boolean is(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    private static String subclassOf(TypeElement type) {
        return "a subtype of " + type.getQualifiedName();
    }
}
