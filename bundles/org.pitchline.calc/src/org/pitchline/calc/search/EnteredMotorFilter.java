package org.pitchline.calc.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.pitchline.calc.findings.Message;
import org.pitchline.calc.input.DriveInput;

/** Filters out the candidates that the duty's own gear and motor cannot drive. */
final class EnteredMotorFilter implements MotorFilter {
    private final DriveInput duty;
    private final DriverLoadBounds loadBounds;

    private EnteredMotorFilter(SearchRequest request) {
        duty = request.duty();
        loadBounds = new DriverLoadBounds(request);
    }

    static MotorFilter of(SearchRequest request) {
        return request.duty().motor().hasFigures() ? new EnteredMotorFilter(request) : MotorFilter.NONE;
    }

    /** Why the duty's motor can drive no design. Empty if there is no motor, or if no belt fits even without it. */
    static Optional<BlockingLimit> refusal(SearchRequest request, MotorSearch search, BooleanSupplier canceled) {
        DriveInput duty = request.duty();
        if (!duty.motor().hasFigures()) {
            return Optional.empty();
        }
        return search
                .run(request, List.of(new MotorOffer(duty.motor(), List.of(duty.gear()))), canceled)
                .ruledOut()
                .stream()
                .findFirst()
                .map(miss -> new BlockingLimit(
                        BlockingLimit.Limit.DUTY,
                        Message.of("Belts fit, but the motor can drive none. {}", miss.refusal()),
                        Optional.empty()));
    }

    @Override
    public boolean mayUse(WheelSet set, Grade grade) {
        return fit(loadBounds.least(set)).mayPass();
    }

    @Override
    public boolean mayUse(WheelSet set, BeltSize size, LengthRun run, Grade grade, Scores scores) {
        return loadBounds.leastLoadPasses(set, size, run, load -> fit(load).mayPass());
    }

    @Override
    public boolean mustHaveOpenCheck(WheelSet set, BeltSize size, LengthRun run) {
        return !loadBounds.leastLoadPasses(set, size, run, load -> !fit(load).warns());
    }

    private MotorFit fit(DriverLoad load) {
        return load.cachedFit(0, () -> load.fit(duty.gear(), duty.motor(), 1));
    }
}
