package org.pitchline.calc.search;

import java.util.List;
import org.pitchline.calc.findings.Message;

/**
 * What a search found.
 *
 * @param designs the best of each profile, by rank; then the best of each other width of each profile, by rank
 * @param obstacles if nothing fits: each limit that blocks, and what would just do
 * @param problems why the duty or the limits could not be searched at all
 */
public record SearchOutcome(List<FoundDesign> designs, List<Message> obstacles, List<Message> problems) {}
