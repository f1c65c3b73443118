package org.groundwork.infra.platform;

import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Gives every test of a run the same {@link Installation}, and stops it at the end. Name the class {@code *IT}, mark it
 * {@code @ExtendWith(WholePlatform.class)} and take an {@code Installation} parameter. Tests share its data, so each
 * makes projects of its own. To run one:
 *
 * <pre>mvn verify -pl infra/platform -am -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false -Dit.test=DemoIT</pre>
 */
public final class WholePlatform implements ParameterResolver {

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == Installation.class;
    }

    @Override
    public Installation resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(Installation.class, any -> new Installation(), Installation.class);
    }
}
