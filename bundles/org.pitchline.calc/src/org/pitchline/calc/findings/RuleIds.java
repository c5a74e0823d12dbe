package org.pitchline.calc.findings;

import java.util.List;

/** The ids of the built-in rules. Scripts rely on them, so none ever changes. */
public final class RuleIds {
    public static final String INPUT = "input";
    public static final String GEOMETRY = "geometry";
    public static final String TOOTH_SHEAR = "tooth-shear";
    public static final String TENSILE_LOAD = "tensile-load";
    public static final String SPAN_TENSION = "span-tension";
    public static final String MIN_TEETH = "min-teeth";
    public static final String MIN_IDLER = "min-idler";
    public static final String SPEED = "speed";
    public static final String AVAILABILITY = "availability";
    public static final String PRETENSION = "pretension";
    public static final String TEMPERATURE = "temperature";
    public static final String POWER_BALANCE = "power-balance";
    public static final String TAKE_UP = "take-up";
    public static final String BORE = "bore";
    public static final String CLAMP_TEETH = "clamp-teeth";
    public static final String PROFILE_PITCH = "profile-pitch";
    public static final String START_UP = "start-up";
    public static final String MOVING_MASS = "moving-mass";
    public static final String JOINED_BELT = "joined-belt";
    public static final String PROFILE_CHOICE = "profile-choice";
    public static final String COATING = "coating";
    public static final String BACKLASH = "backlash";
    public static final String TRACKING = "tracking";
    public static final String WELDED_PROFILES = "welded-profiles";
    public static final String CATALOG = "catalog";
    public static final String ESTIMATE = "estimate";

    /** The checks of teeth and cords, which decide the width. */
    public static final List<String> STRENGTH = List.of(TOOTH_SHEAR, TENSILE_LOAD, SPAN_TENSION);

    private RuleIds() {}
}
