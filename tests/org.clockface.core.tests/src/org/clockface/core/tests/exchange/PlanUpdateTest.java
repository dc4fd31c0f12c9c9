package org.clockface.core.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clockface.core.tests.inputs.Inputs;
import org.clockface.examples.Example;
import org.clockface.exchange.framework.Frameworks;
import org.clockface.exchange.update.PlanUpdate;
import org.clockface.model.Plan;
import org.clockface.model.edit.Plans;
import org.clockface.model.framework.Service;
import org.clockface.model.values.ClockTime;
import org.clockface.model.values.SchematicPosition;
import org.clockface.optimizer.OptimizerSettings;
import org.clockface.optimizer.derive.PlannerRequirement;
import org.clockface.optimizer.derive.ProblemEdits;
import org.clockface.regularity.RegularitySettings;
import org.clockface.regularity.Weights;
import org.clockface.tests.support.SmallFeed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A newer feed in an existing plan. */
class PlanUpdateTest {
    @TempDir
    Path folder;

    @Test
    void theLayoutTheFrameworkAndTheRequirementsStay() throws Exception {
        Plan plan = Inputs.read(new SmallFeed().writeZip(folder, "")).plan();
        plan.getStations()
                .forEach(station -> station.setSchematicPosition(
                        new SchematicPosition(station.getName().charAt(0), 7)));
        List<Service> framework = List.of(new Service(
                "", "1", 60, null, List.of(new Service.Stop("A", null, 0), new Service.Stop("C", 5, null))));
        Frameworks.put(plan, framework);
        OptimizerSettings settings = OptimizerSettings.DEFAULT.withEdits(ProblemEdits.NONE.withRequirement(
                0,
                PlannerRequirement.between(
                        PlannerRequirement.Kind.TURNING_POINT,
                        new PlannerRequirement.Call("1", null, "C"),
                        null,
                        4.0,
                        null)));
        OptimizerSettings.OPTIONS.write(plan, settings);
        String id = plan.getTimetables().get(0).getTrips().get(1).getId();

        PlanUpdate.apply(
                plan,
                Inputs.read(new SmallFeed()
                                .with("trips", "route_id,service_id,trip_id", "r,s,back")
                                .withTimes("back,09:10:00,09:10:00,c,1", "back,09:14:00,09:14:00,a,2")
                                .writeZip(folder, ""))
                        .plan());

        assertEquals(
                List.of(id + " 09:10"),
                Plans.trips(plan)
                        .map(trip -> trip.getId() + " " + ClockTime.format(trip.getStart()))
                        .toList());
        assertEquals(
                List.of(65.0, 66.0, 67.0),
                plan.getStations().stream()
                        .map(station -> station.getSchematicPosition().x())
                        .toList());
        assertEquals(List.of(framework, settings), List.of(Frameworks.of(plan), OptimizerSettings.of(plan)));
    }

    @Test
    void aFrameworkSheetReplacesTheFrameworkAndNoOtherSetting() throws Exception {
        Plan plan = Example.GENEVE_LAUSANNE.plan();
        RegularitySettings.OPTIONS.write(plan, RegularitySettings.of(plan).withWeights(Weights.SERVICES));
        PlanUpdate.apply(
                plan,
                Inputs.read(Files.writeString(
                                folder.resolve("f.csv"),
                                "Station,Minute,Category,Interval\nNyon,3,S,30\nMorges,20,,\n"))
                        .plan());
        assertEquals(
                List.of(1, Weights.SERVICES, 21),
                List.of(
                        Frameworks.of(plan).size(),
                        RegularitySettings.of(plan).weights(),
                        plan.getStations().size()));
    }
}
