package org.pitchline.cli.catalog;

import java.io.IOException;
import java.util.Optional;
import org.pitchline.batch.results.JsonObjectWriter;
import org.pitchline.catalog.lookup.BeltProfile;
import org.pitchline.catalog.lookup.BeltVariant;
import org.pitchline.catalog.lookup.CatalogPulley;
import org.pitchline.catalog.lookup.Figure;
import org.pitchline.catalog.lookup.RatingTable;

/** A profile's figures as JSON, in metric units. Scripts rely on the keys. */
record ProfileJson(JsonObjectWriter out) {
    void profile(BeltProfile profile) throws IOException {
        out.put("name", profile.name());
        out.put("series", JsonObjectWriter.word(profile.series()));
        out.put("pitch", profile.pitch());
        out.put("doubleSided", profile.doubleSided());
        figure("minTeeth", profile.flexibility().minTeeth());
        figure("minTeethContraflexure", profile.flexibility().minTeethContraflexure());
        figure("minIdlerOnTeeth", profile.flexibility().minIdlerOnTeeth());
        figure("minIdlerOnBack", profile.flexibility().minIdlerOnBack());
        figure("maxBeltSpeed", profile.maxBeltSpeed());
        figure("minTemperature", profile.minTemperature());
        figure("maxTemperature", profile.maxTemperature());
        figure("massPer10mm", profile.section().massPer10mm());
        figure("diameterOffset", profile.section().diameterOffset());
        figure("toothHeight", profile.section().toothHeight());
        figure("thickness", profile.section().thickness());
        out.put("allSpeeds", profile.rating().allSpeeds());
        out.objects("ratings", profile.rating().rows(), row -> {
            out.put("speed", row.speed());
            figure("force", Optional.of(row.force()));
            out.put("torque", RatingTable.specificTorque(row.force().value(), profile.pitch()));
            out.put("power", RatingTable.specificPower(row.force().value(), profile.pitch(), row.speed()));
        });
        out.objects("variants", profile.variants(), this::variant);
        out.objects("pulleys", profile.pulleys(), this::pulley);
    }

    private void variant(BeltVariant variant) throws IOException {
        out.put("construction", variant.construction().getLiteral());
        out.put("tradeName", variant.tradeName());
        figure("teethInMeshCap", Optional.of(variant.teethInMeshCap()));
        figure("strain", Optional.of(variant.strain()));
        figure("minLength", variant.minLength());
        figure("maxLength", variant.maxLength());
        figure("rollLength", variant.rollLength());
        figure("maxSpeed", variant.maxSpeed());
        out.objects("widths", variant.widths(), width -> {
            out.put("width", width.width());
            figure("allowableTension", Optional.of(width.allowableTension()));
            out.put("tradeCode", width.tradeCode());
            figure("pulleyFaceWidth", width.pulleyFaceWidth());
        });
        out.objects("stockLengths", variant.stockLengths(), length -> {
            out.put("length", length.length());
            out.put("teeth", length.teeth());
            out.put("doubleSided", length.doubleSided());
            out.put("thickerBacking", length.thickerBacking());
        });
    }

    private void pulley(CatalogPulley pulley) throws IOException {
        out.put("teeth", pulley.teeth());
        out.put("inStock", pulley.inStock());
        out.put("stockWidth", pulley.stockWidth());
        out.put("outsideDiameter", pulley.outsideDiameter());
        out.put("flangeDiameter", pulley.flangeDiameter());
        out.put("hubDiameter", pulley.hubDiameter());
        out.put("stockBore", pulley.stockBore());
        out.put("maxBore", pulley.maxBore());
        out.put("barLength", pulley.barLength());
        out.put("source", pulley.source());
    }

    private void figure(String key, Optional<Figure> figure) throws IOException {
        out.object(key, figure, known -> {
            out.put("value", known.value());
            out.put("basis", JsonObjectWriter.word(known.basis()));
            out.put("source", known.source());
        });
    }
}
