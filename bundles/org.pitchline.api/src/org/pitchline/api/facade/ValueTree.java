package org.pitchline.api.facade;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.pitchline.api.Values;
import org.pitchline.model.io.XmlNames;
import org.pitchline.model.units.StoredValues;

/** Values held in maps and lists that are shared with no other object. */
public final class ValueTree implements Values {
    private final Map<?, ?> members;

    ValueTree(Map<?, ?> members) {
        this.members = members;
    }

    /** What a model now holds, by its file's names. */
    public static Values of(EObject model) {
        return new ValueTree(membersOf(model));
    }

    @Override
    public List<String> names() {
        return members.keySet().stream().map(String.class::cast).toList();
    }

    @Override
    public OptionalDouble number(String name) {
        return as(Number.class, name, members.get(name)).stream()
                .mapToDouble(Number::doubleValue)
                .findAny();
    }

    @Override
    public Optional<String> text(String name) {
        return as(String.class, name, members.get(name));
    }

    @Override
    public Optional<Boolean> flag(String name) {
        return as(Boolean.class, name, members.get(name));
    }

    @Override
    public List<String> texts(String name) {
        return listOf(name).stream()
                .flatMap(each -> as(String.class, name, each).stream())
                .toList();
    }

    @Override
    public Values part(String name) {
        return partOf(name, members.get(name));
    }

    @Override
    public List<Values> parts(String name) {
        return listOf(name).stream().map(each -> partOf(name, each)).toList();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ValueTree tree && members.equals(tree.members);
    }

    @Override
    public int hashCode() {
        return members.hashCode();
    }

    @Override
    public String toString() {
        return members.toString();
    }

    private List<?> listOf(String name) {
        return as(List.class, name, members.get(name)).isPresent() ? (List<?>) members.get(name) : List.of();
    }

    private Values partOf(String name, Object value) {
        return new ValueTree(as(Map.class, name, value).isPresent() ? (Map<?, ?>) value : Map.of());
    }

    private <T> Optional<T> as(Class<T> type, String name, Object value) {
        if (value != null && !type.isInstance(value)) {
            throw new IllegalArgumentException(
                    "Read " + StoredValues.quoted(name) + " with " + readerOf(members.get(name)) + "().");
        }
        return Optional.ofNullable(type.cast(value));
    }

    private static String readerOf(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().anyMatch(String.class::isInstance) ? "texts" : "parts";
        }
        if (value instanceof Map) {
            return "part";
        }
        return value instanceof Number ? "number" : value instanceof Boolean ? "flag" : "text";
    }

    private static Map<String, Object> membersOf(EObject part) {
        Map<String, Object> members = new LinkedHashMap<>();
        for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
            boolean open = feature.isUnsettable() && !part.eIsSet(feature);
            members.put(XmlNames.of(feature), open ? null : plain(feature, part.eGet(feature)));
        }
        return members;
    }

    private static Object plain(EStructuralFeature feature, Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(each -> plain(feature, each)).toList();
        }
        if (value instanceof EObject part) {
            return ((EReference) feature).isContainment() ? membersOf(part) : EcoreUtil.getID(part);
        }
        return value instanceof Enumerator choice ? choice.getLiteral() : value;
    }
}
