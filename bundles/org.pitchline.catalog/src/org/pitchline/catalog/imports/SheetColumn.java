package org.pitchline.catalog.imports;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pitchline.catalog.table.Heading;
import org.pitchline.model.units.Dimension;

/** What a column of a maker's or supplier's table can hold, and the headings that it goes by. */
enum SheetColumn {
    SPEED(Dimension.ROTATIONAL_SPEED, "(rpm|speed|pulleyspeed|rotationalspeed|drehzahl)(n|rpm)?|n|nrpm|min1|1min"),
    FORCE(
            Dimension.SPECIFIC_FORCE,
            "(f[uti]?(spe[zc])?)|(specific)?(tooth|peripheral)?(force|shear|shearstrength)(f[ut]?spe[zc])?|rating"),
    TORQUE(Dimension.SPECIFIC_TORQUE, "m(spe[zc])?|(specific)?torque(mspe[zc])?"),
    POWER(Dimension.SPECIFIC_POWER, "p(spe[zc])?|(specific)?power(pspe[zc])?"),
    WIDTH(Dimension.LENGTH, "b|(standard)?(belt)?widths?b?|(riemen)?breiteb?"),
    TENSION(
            Dimension.FORCE,
            "ft?(zul|adm)|(allowable|permissible)(tension|load|tensileload|force)(fzul)?|tension|tensileload"),
    LENGTH(Dimension.LENGTH, "l|lb|(stock|pitch|belt)?lengths?(l|lb)?|(riemen|wirk)?längen?"),
    /** A profile and a length: "T2.5 / 317.5". */
    DESIGNATION(Dimension.LENGTH, "(type|typ)?profilelength|type|typ|designation"),
    TEETH(Dimension.COUNT, "z|zb|(noof|numberof|belt)?teeth(z|zb)?|zähne(zahl)?z?"),
    DOUBLE_SIDED(Dimension.NUMBER, "dl|doublesided(dl)?"),
    PROFILE(Dimension.NUMBER, "profile?");

    private final Dimension dimension;
    private final Pattern keys;

    SheetColumn(Dimension dimension, String keys) {
        this.dimension = dimension;
        this.keys = Pattern.compile(keys);
    }

    static Optional<SheetColumn> withKey(String key) {
        return Arrays.stream(values())
                .filter(column -> column.keys.matcher(key).matches())
                .findFirst();
    }

    /** Text that was copied from a web page or a typeset sheet brings its markup along. */
    static Heading heading(String text) {
        String plain = text.replaceAll("</?su[bp]>|\\\\(text|mathrm|left|right)|\\$", "")
                .replaceAll("\\\\frac\\{+([^{}]*)\\}+\\{+([^{}]*)\\}+", "$1/$2")
                .replaceAll("[{}]", "")
                .replaceAll("[_ ]per[_ ]", "/")
                .replace('−', '-');
        return Heading.of(plain, key -> withKey(key).isPresent());
    }

    Dimension dimension() {
        return dimension;
    }
}
