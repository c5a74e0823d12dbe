package org.pitchline.api.extensions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.pitchline.api.DriveRule;
import org.pitchline.api.facade.ClientRule;
import org.pitchline.calc.Calculator;
import org.pitchline.calc.findings.Rule;

/** What the installed plug-ins contribute, Pitchline's own first. Each extension point is read once, when needed. */
public final class Installed {
    private static final String BUNDLE = "org.pitchline.api";
    private static Calculator calculator;

    private Installed() {}

    /** With the built-in rules and the contributed ones. */
    public static synchronized Calculator calculator() {
        if (calculator == null) {
            List<IConfigurationElement> rules = elements("rules");
            if (rules.isEmpty() || !isOwn(rules.get(0))) {
                throw new IllegalStateException("The built-in rules are not registered, so every drive would pass");
            }
            calculator = new Calculator(rules.stream().map(Installed::rule).toList());
        }
        return calculator;
    }

    private static Rule rule(IConfigurationElement element) {
        String id = element.getNamespaceIdentifier() + "." + element.getAttribute("id");
        try {
            Object rule = element.createExecutableExtension("class");
            return isOwn(element) ? (Rule) rule : new ClientRule(id, (DriveRule) rule);
        } catch (CoreException | ClassCastException e) {
            log(element, e);
            return new ClientRule(id, (drive, findings) -> {
                throw new IllegalStateException("it could not be loaded; see the error log", e);
            });
        }
    }

    private static List<IConfigurationElement> elements(String point) {
        return Arrays.stream(Platform.getExtensionRegistry().getConfigurationElementsFor(BUNDLE, point))
                .sorted(Comparator.comparing((IConfigurationElement element) -> !isOwn(element))
                        .thenComparing(IConfigurationElement::getNamespaceIdentifier))
                .toList();
    }

    private static boolean isOwn(IConfigurationElement element) {
        return element.getNamespaceIdentifier().equals(BUNDLE);
    }

    private static void log(IConfigurationElement element, Exception cause) {
        String message =
                element.getNamespaceIdentifier() + " contributes a " + element.getName() + " that cannot be used";
        Platform.getLog(Installed.class).error(message, cause);
    }
}
