package org.pitchline.ui.inputs;

import org.eclipse.osgi.util.NLS;

final class Messages extends NLS {
    public static String change;
    public static String yes;
    public static String no;
    public static String automatic;
    public static String automaticValue;
    public static String none;
    public static String belt;
    public static String pulleys;
    public static String load;
    public static String motion;
    public static String guide;
    public static String peaks;
    public static String motorLoad;
    public static String beltOptions;
    public static String weldedProfiles;
    public static String requirements;
    public static String driverShaft;
    public static String drivenShaft;
    public static String shaftTip;
    public static String operation;
    public static String surroundings;
    public static String ownFigures;
    public static String takeUp;
    public static String titleBlock;
    public static String wheelDetails;
    public static String driverTeeth;
    public static String drivenTeeth;
    public static String drivenInertia;
    public static String centerDistance;
    public static String centerDistanceTip;
    public static String trueCenterDistance;
    public static String secondWheel;
    public static String lengthWithTeeth;
    public static String withSupply;
    public static String idlerDiameter;
    public static String teethNeedProfile;
    public static String centerOfEnteredBelt;
    public static String shaft;
    public static String midway;
    public static String drift;
    public static String heatLeftOut;
    public static String accuracy;
    public static String driverShaftLimit;
    public static String drivenBearingRating;
    public static String cycle;
    public static String gear;
    public static String motor;
    public static String needed;

    static {
        initializeMessages(Messages.class.getPackageName() + ".messages", Messages.class);
    }

    private Messages() {}
}
