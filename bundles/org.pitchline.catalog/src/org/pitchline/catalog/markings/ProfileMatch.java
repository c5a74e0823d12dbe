package org.pitchline.catalog.markings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchline.catalog.lookup.BeltCatalog;
import org.pitchline.catalog.lookup.BeltProfile;

/**
 * A run of tokens that could be the name of a profile. A marking may hold several: the L of "T5 L=500" is one too.
 *
 * @param to the index after its last token
 * @param doubleSided whether a D is part of it, as in DT5 and 450DL100
 * @param companions the words elsewhere in the marking that belong to this name
 */
record ProfileMatch(BeltProfile profile, int from, int to, boolean doubleSided, List<String> companions) {
    private static final int MOST_TOKENS = 8;
    private static final Pattern HTD = Pattern.compile("HTD(\\d+)|(\\d+)M");
    private static final Pattern GT = Pattern.compile("(\\d+)(?:MGT|MR|GT)");

    /** All matches in a marking, the longest first. */
    static List<ProfileMatch> allIn(Tokens tokens, BeltCatalog catalog) {
        boolean third = tokens.fresh().takeAny(TradeWords.GEN_III);
        boolean gt = tokens.fresh().takeAny(TradeWords.GT);
        List<ProfileMatch> names = new ArrayList<>();
        for (int from = 0; from < tokens.size(); from++) {
            for (int to = from + 1; to <= Math.min(tokens.size(), from + MOST_TOKENS); to++) {
                String key = BeltCatalog.key(tokens.text(from, to));
                Optional<BeltProfile> profile = find(key, third, gt, catalog);
                boolean prefixed = profile.isEmpty()
                        && key.matches("D\\p{L}.*")
                        && tokens.get(from).word().length() > 1;
                if (prefixed) {
                    profile = find(key.substring(1), third, gt, catalog);
                }
                if (profile.isPresent()) {
                    names.add(new ProfileMatch(profile.get(), from, to, prefixed, companions(profile.get())));
                }
            }
        }
        names.sort(Comparator.comparingInt(name -> name.from - name.to));
        return names;
    }

    private static Optional<BeltProfile> find(String key, boolean third, boolean gt, BeltCatalog catalog) {
        Optional<BeltProfile> ofGeneration = third ? catalog.profile(key + "GEN III") : Optional.empty();
        Matcher round = HTD.matcher(key);
        if (round.matches()) {
            String pitch = round.group(round.group(1) == null ? 2 : 1);
            // Beside GT, 5M gives only the pitch.
            return gt && round.group(1) == null
                    ? catalog.profile(pitch + "MGT")
                    : catalog.profile(key).or(() -> catalog.profile("HTD" + pitch + "M"));
        }
        Matcher modified = GT.matcher(key.equals("GT5") ? "5GT" : key);
        return ofGeneration
                .or(() -> catalog.profile(key))
                .or(() -> modified.matches() ? catalog.profile(modified.group(1) + "MGT") : Optional.empty());
    }

    private static List<String> companions(BeltProfile profile) {
        String key = BeltCatalog.key(profile.name());
        if (key.endsWith("GENIII")) {
            return TradeWords.GEN_III;
        }
        return key.endsWith("MGT") ? TradeWords.GT : key.startsWith("HTD") ? List.of("HTD") : List.of();
    }

    boolean holds(int index) {
        return index >= from && index < to;
    }
}
