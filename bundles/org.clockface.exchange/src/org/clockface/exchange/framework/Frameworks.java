package org.clockface.exchange.framework;

import java.util.List;
import java.util.Optional;
import org.clockface.model.Plan;
import org.clockface.model.framework.Service;
import org.clockface.model.io.InputException;
import org.clockface.plugins.Contribution;

/** Lets a format carry a plan's framework without knowing the plug-in that keeps it, which may not be installed. */
public final class Frameworks {
    private static final String EXTENSION_POINT = "org.clockface.exchange.frameworkStore";

    /** Keeps the framework in a plan. */
    public interface Store {
        List<Service> read(Plan plan) throws InputException;

        void write(Plan plan, List<Service> framework) throws InputException;
    }

    private Frameworks() {}

    /** Empty where the plan has none, or no plug-in keeps one. */
    public static List<Service> of(Plan plan) throws InputException {
        Optional<Store> store = store();
        return store.isEmpty() ? List.of() : store.get().read(plan);
    }

    /** Replaces the plan's framework. An empty one changes nothing. */
    public static void put(Plan plan, List<Service> framework) throws InputException {
        Optional<Store> store = store();
        if (store.isPresent() && !framework.isEmpty()) {
            store.get().write(plan, framework);
        }
    }

    private static Optional<Store> store() throws InputException {
        List<Contribution> stores = Contribution.all(EXTENSION_POINT);
        return stores.isEmpty() ? Optional.empty() : Optional.of(stores.get(0).create(Store.class));
    }
}
