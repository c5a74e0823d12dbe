package org.pitchline.api.facade;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.pitchline.api.DriveFigures;
import org.pitchline.api.WheelFigures;
import org.pitchline.calc.order.OrderCodes;
import org.pitchline.calc.result.ChosenBelt;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.catalog.lookup.BeltProfile;

/** A design as the API shows it. */
public record DesignFigures(Design design) implements DriveFigures {
    @Override
    public String name() {
        return design.input().name();
    }

    @Override
    public Optional<String> profile() {
        return design.profile().map(BeltProfile::name);
    }

    @Override
    public OptionalDouble width() {
        return design.belt().map(ChosenBelt::width).orElse(OptionalDouble.empty());
    }

    @Override
    public OptionalDouble length() {
        return design.belt().map(ChosenBelt::length).orElse(OptionalDouble.empty());
    }

    @Override
    public Optional<String> orderCode() {
        return OrderCodes.belt(design);
    }

    @Override
    public OptionalDouble centerDistance() {
        return design.layout().map(Layout::centerDistance).orElse(OptionalDouble.empty());
    }

    @Override
    public OptionalDouble pretension() {
        return design.pretension().stream()
                .mapToDouble(pretension -> pretension.force())
                .findAny();
    }

    @Override
    public List<WheelFigures> wheels() {
        return design.layout().map(Layout::wheels).orElse(List.of()).stream()
                .<WheelFigures>map(wheel -> new PlacedFigures(design, wheel))
                .toList();
    }
}
