package org.pitchline.ui.canvas;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.pitchline.calc.geometry.BeltPath;
import org.pitchline.calc.geometry.Point;
import org.pitchline.calc.geometry.Span;
import org.pitchline.calc.input.TakeUpInput;
import org.pitchline.calc.result.Design;
import org.pitchline.calc.result.Layout;
import org.pitchline.calc.result.PlacedWheel;

/** What lies under the pointer. */
sealed interface Hit {
    record OnWheel(PlacedWheel wheel) implements Hit {}

    /** @param share how far along the span, from 0 to 1 */
    record OnSpan(int span, double share) implements Hit {}

    record OnPivot(Point pivot) implements Hit {}

    record OnNothing() implements Hit {}

    /** @param reach the largest distance that counts as a hit, in mm */
    static Hit at(Design design, Point point, double reach) {
        Optional<Point> pivot = design.input()
                .takeUp()
                .flatMap(TakeUpInput::armPivot)
                .filter(each -> each.minus(point).length() <= 1.5 * reach);
        if (pivot.isPresent()) {
            return new OnPivot(pivot.get());
        }
        ToDoubleFunction<PlacedWheel> beyondRim =
                each -> Math.max(0, each.center().minus(point).length() - each.pitchDiameter() / 2);
        // The smallest wheel under the pointer wins, so that one dropped on a larger wheel can be picked up again.
        var wheel = design.wheels().stream()
                .filter(each -> beyondRim.applyAsDouble(each) <= reach)
                .min(Comparator.comparingDouble(beyondRim).thenComparingDouble(PlacedWheel::pitchDiameter));
        if (wheel.isPresent()) {
            return new OnWheel(wheel.get());
        }
        for (Span span :
                design.layout().flatMap(Layout::attempt).map(BeltPath::spans).orElse(List.of())) {
            double along = point.minus(span.start()).dot(span.direction());
            double off = point.minus(span.start().plus(span.direction().times(along)))
                    .length();
            if (!span.gap() && along > 0 && along < span.length() && off <= reach) {
                return new OnSpan(span.from(), along / span.length());
            }
        }
        return new OnNothing();
    }

    /** The place on the belt's spans that is nearest to a point; empty if no belt is drawn. */
    static Optional<OnSpan> nearestSpan(Design design, Point point) {
        ToDoubleFunction<Span> share =
                span -> Math.max(0, Math.min(1, point.minus(span.start()).dot(span.direction()) / span.length()));
        return design.layout().flatMap(Layout::attempt).map(BeltPath::spans).orElse(List.of()).stream()
                .filter(span -> span.length() > 0)
                .min(Comparator.comparingDouble(span -> point.minus(
                                span.start().plus(span.direction().times(span.length() * share.applyAsDouble(span))))
                        .length()))
                .map(span -> new OnSpan(span.from(), share.applyAsDouble(span)));
    }
}
