package org.clockface.optimizer.derive;

import java.util.List;
import java.util.Optional;
import org.clockface.plugins.Contribution;

/** The requirement types that plug-ins add to the seven kinds. */
public final class RequirementTypes {
    private RequirementTypes() {}

    /** Each has an id, a name, and a label for those of the least and the most time that it uses. */
    public static List<Contribution> all() {
        return Contribution.all("org.clockface.optimizer.requirementTypes");
    }

    public static Optional<Contribution> find(String id) {
        return all().stream()
                .filter(type -> type.attribute("id").equalsIgnoreCase(id))
                .findFirst();
    }
}
