package org.clockface.simulation;

import org.clockface.model.snapshot.VariantData;
import org.clockface.model.values.Names;

/** Finds calls by the names that a planner gives. A null name stands for any. */
final class CallNames {
    private CallNames() {}

    static boolean isAnyOr(String wanted, String name) {
        return wanted == null || Names.key(wanted).equals(Names.key(name));
    }

    static boolean fit(String station, String towards, VariantData variant, int call) {
        return isAnyOr(station, variant.station(call).name())
                && (towards == null
                        || call < variant.lastCall()
                                && isAnyOr(towards, variant.station(call + 1).name()));
    }
}
