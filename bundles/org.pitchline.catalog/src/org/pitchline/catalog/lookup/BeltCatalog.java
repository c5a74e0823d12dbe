package org.pitchline.catalog.lookup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.pitchline.model.units.StoredValues;

/** The profiles that a drive can use. Immutable, and safe on any thread. */
public final class BeltCatalog {
    private final Map<String, Entry> byKey = new LinkedHashMap<>();
    private final Map<String, Entry> byOtherKey = new HashMap<>();

    /** A profile that need not have been read yet. */
    interface Entry extends Supplier<BeltProfile> {
        String name();

        List<String> otherNames();
    }

    private record Read(String name, List<String> otherNames, BeltProfile get) implements Entry {
        Read(BeltProfile profile) {
            this(profile.name(), profile.otherNames(), profile);
        }
    }

    /** A later profile replaces an earlier one of the same name. */
    public BeltCatalog(List<BeltProfile> profiles) {
        this(profiles.stream().<Entry>map(Read::new).toList().toArray(new Entry[0]));
    }

    BeltCatalog(Entry[] entries) {
        for (Entry entry : entries) {
            byKey.put(key(entry.name()), entry);
        }
        for (Entry entry : byKey.values()) {
            for (String name : entry.otherNames()) {
                byOtherKey.put(key(name), entry);
            }
        }
    }

    BeltCatalog with(BeltProfile profile) {
        List<Entry> entries = new ArrayList<>(byKey.values());
        entries.add(new Read(profile));
        return new BeltCatalog(entries.toArray(new Entry[0]));
    }

    public List<BeltProfile> profiles() {
        return byKey.values().stream().map(Entry::get).toList();
    }

    /** The profiles that can be sized for a load. */
    public List<BeltProfile> rated() {
        return profiles().stream().filter(BeltProfile::isRated).toList();
    }

    /**
     * Finds a profile however its name is typed: at10, AT 10, T2,5. A profile's own name takes precedence over an alias
     * of another.
     */
    public Optional<BeltProfile> profile(String name) {
        String key = key(name);
        Entry entry = byKey.getOrDefault(key, byOtherKey.get(key));
        return entry == null ? Optional.empty() : Optional.of(entry.get());
    }

    /** The message for a name that no profile has. It lists the known ones. */
    public String unknownProfile(String name) {
        return "The catalogue has no profile " + StoredValues.quoted(name) + ". It has " + names() + ".";
    }

    /** "T2.5, T5, T10". */
    public String names() {
        return byKey.values().stream().map(Entry::name).collect(Collectors.joining(", "));
    }

    /** The form in which two spellings of a name are equal. */
    public static String key(String name) {
        var key = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isWhitespace(c) && !Character.isSpaceChar(c) && c != '-') {
                key.append(c == ',' ? '.' : Character.toUpperCase(c));
            }
        }
        return key.toString();
    }
}
