package io.utlx.internal.resolve;

import io.utlx.internal.resolve.Referent.Variable;
import io.utlx.internal.resolve.Referent.Variable.Role;
import io.utlx.internal.stdlib.declare.Builtin;
import io.utlx.internal.syntax.Annotation;
import io.utlx.internal.syntax.Body;
import io.utlx.internal.syntax.Diagnostics;
import io.utlx.internal.syntax.Expr;
import io.utlx.internal.syntax.Name;
import io.utlx.internal.syntax.SyntaxTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks a script and its modules, whatever their errors, with the scope of each place. */
public final class Resolver {
    /** Gives the tree of the module at a location. */
    public interface ModuleParser {
        SyntaxTree parse(String location) throws IOException;
    }

    private final Resolution resolution = new Resolution();
    private final Diagnostics diagnostics;
    private final Uses uses;
    private final Suspicions suspicions;
    private final Imports imports;

    /** Prepares to resolve one script; without a parser for modules it cannot import. */
    public Resolver(Map<String, Builtin> hostFunctions, @Nullable ModuleParser modules, Diagnostics diagnostics) {
        Functions functions = new Functions(hostFunctions);
        this.diagnostics = diagnostics;
        this.uses = new Uses(resolution, functions, diagnostics);
        this.suspicions = new Suspicions(diagnostics, functions);
        this.imports = new Imports(modules, this::module, diagnostics);
    }

    /** Resolves the script, whose declared inputs stand before the host's. */
    public Resolution script(SyntaxTree tree, List<String> inputs, int declaredInputs) {
        Body body = tree.body();
        Scope scope = withImports(tree, new Scope(inputs, declaredInputs));
        if (body.result() == null) {
            diagnostics.error(body.end(), "The script has no result", "end it with an expression, such as $input");
            block(body.asBlock(), scope);
        } else {
            visit(body.asBlock(), scope);
        }
        suspicions.finish();
        return resolution;
    }

    private Referent.Module module(SyntaxTree tree) {
        if (!tree.header().settings().isEmpty()) {
            diagnostics.error(
                    tree.header().settings().get(0).key().span(),
                    "A module has no settings of its own: it takes those of the script that imports it");
        }
        Body body = tree.body();
        if (body.result() != null) {
            diagnostics.error(body.result().span(), "A module holds only lets and functions, and no result");
        }
        Map<String, Variable> members = new LinkedHashMap<>();
        block(body.asBlock(), withImports(tree, new Scope(List.of(), 0)))
                .forEach(member -> members.put(member.name().text(), member));
        Referent.Module module = new Referent.Module(tree, Collections.unmodifiableMap(members));
        resolution.add(module);
        return module;
    }

    private Scope withImports(SyntaxTree tree, Scope outer) {
        Map<String, Referent> aliases = new HashMap<>();
        for (Referent.Import imported : imports.of(tree)) {
            Name alias = imported.alias();
            if (aliases.put(alias.text(), resolution.define(alias, imported)) != null) {
                diagnostics.error(alias.span(), "Two modules are named " + alias.text());
            }
        }
        return outer.with(aliases);
    }

    private void visit(Expr expr, Scope scope) {
        suspicions.inspect(expr, scope);
        if (expr instanceof Expr.Variable variable) {
            uses.variable(variable, scope);
        } else if (expr instanceof Expr.InputName input) {
            uses.input(input, scope);
        } else if (expr instanceof Expr.Pipe pipe) {
            visit(pipe.asCall(), scope);
        } else if (expr instanceof Expr.Call call) {
            call(call, scope);
        } else if (expr instanceof Expr.Lambda lambda) {
            lambda(lambda, scope);
        } else if (expr instanceof Expr.Block block) {
            block(block, scope).forEach(this::warnIfUnused);
        } else if (expr instanceof Expr.Match match) {
            match(match, scope);
        } else if (expr instanceof Expr.Try attempt) {
            visit(attempt.body(), scope);
            enter(attempt.handler(), with(attempt.message(), Role.MESSAGE, null, scope));
        } else if (!(expr instanceof Expr.Navigate access && uses.moduleMember(access, scope))) {
            for (Expr child : expr.children()) {
                visit(child, scope);
            }
        }
    }

    /** Visits an expression whose scope is not that around it. */
    private void enter(Expr expr, Scope scope) {
        resolution.enter(expr.span(), scope);
        visit(expr, scope);
    }

    private void call(Expr.Call call, Scope scope) {
        if (call.callee() instanceof Expr.Variable name) {
            uses.callee(name, call.arguments().size(), scope);
        } else if (!(call.callee() instanceof Expr.InputName signed && uses.functionWithSign(signed, scope))) {
            visit(call.callee(), scope);
        }
        uses.checkArguments(call);
        for (Expr argument : call.arguments()) {
            visit(argument, scope);
        }
    }

    private void lambda(Expr.Lambda lambda, Scope outer) {
        Map<String, Variable> parameters = new HashMap<>();
        for (Expr.Parameter parameter : lambda.parameters()) {
            parameters.put(parameter.name().text(), define(parameter.name(), Role.PARAMETER, null, parameter.type()));
        }
        enter(lambda.body(), outer.with(parameters));
    }

    private void match(Expr.Match match, Scope outer) {
        visit(match.subject(), outer);
        for (Expr.Arm arm : match.arms()) {
            Scope scope = with(arm.binding(), Role.PATTERN, match.subject(), outer);
            if (arm.guard() != null) {
                enter(arm.guard(), scope);
            }
            enter(arm.result(), scope);
        }
    }

    /** Resolves a block, and gives what it defines. */
    private List<Variable> block(Expr.Block block, Scope outer) {
        List<Variable> variables = new ArrayList<>();
        Set<String> functions = new HashSet<>();
        for (Expr.Definition definition : block.definitions()) {
            Name name = definition.name();
            Role role = definition.function() ? Role.FUNCTION : Role.LET;
            variables.add(define(name, role, definition.value(), definition.type()));
            if (definition.function() && !functions.add(name.text())) {
                diagnostics.error(name.span(), "The function " + name.text() + " is defined twice");
            }
        }
        Scope scope = outer.block(variables);
        Scope ofResult = scope.after(block.resultPosition(), Scope.Later.LAST);
        resolution.enter(block.span(), ofResult);
        for (int i = 0; i < variables.size(); i++) {
            Expr.Definition definition = block.definitions().get(i);
            // The let of a lambda may call itself.
            int visible = definition.value() instanceof Expr.Lambda ? i + 1 : i;
            enter(
                    definition.value(),
                    scope.after(visible, definition.function() ? Scope.Later.BEFORE_OUTER : Scope.Later.HIDDEN));
        }
        visit(block.result(), ofResult);
        return variables;
    }

    private void warnIfUnused(Variable variable) {
        Name name = variable.name();
        if (variable.role() == Role.LET
                && !resolution.isUsed(variable)
                && !name.text().startsWith("_")) {
            diagnostics.warning(name.span(), name.text() + " is never used", "remove this let");
        }
    }

    private Scope with(@Nullable Name name, Role role, @Nullable Expr value, Scope outer) {
        return name == null ? outer : outer.with(Map.of(name.text(), define(name, role, value, null)));
    }

    private Variable define(Name name, Role role, @Nullable Expr value, @Nullable Annotation type) {
        return resolution.define(name, new Variable(name, role, value, type));
    }
}
