package org.clockface.simulation.traffic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.model.days.SingleTrack;
import org.clockface.model.snapshot.LinkData;
import org.clockface.model.snapshot.PointData;
import org.clockface.model.snapshot.VariantData;

/**
 * Lays out where a route's resources are taken and given back. Resources with no room for a vehicle between them
 * share a gate, so that nobody waits for one while standing on the other: that makes a cluster of switches one unit.
 */
final class RouteGates {
    /** A resource is given back when the head reaches the position. */
    record Release(double position, int resource, boolean isMappedSwitch) {}

    private final Infrastructure network;
    private final VariantData variant;
    private final double[] linkStarts;
    private final double vehicleLength;
    private final List<Gate> gates = new ArrayList<>();
    private final List<Release> releases = new ArrayList<>();
    private final int[] departureGates;

    /** Where the last resource ends. */
    private double occupiedUpTo;

    private final List<SingleTrack> singleTracks;

    RouteGates(Infrastructure network, VariantData variant, double[] linkStarts, double vehicleLength) {
        this.network = network;
        this.variant = variant;
        this.linkStarts = linkStarts;
        this.vehicleLength = vehicleLength;
        singleTracks = SingleTrack.of(variant);
        departureGates = new int[variant.lastCall() + 1];
        for (int call = 0; call < variant.lastCall(); call++) {
            int first = variant.linksBeforeCall().get(call);
            departureGates[call] = gates.size();
            gates.add(new Gate(linkStarts[first], new int[0], first + 1));
            occupiedUpTo = linkStarts[first];
            if (call == 0 && needs(variant.calls().get(0))) {
                take(variant.calls().get(0).index(), linkStarts[first]);
            }
            for (int link = first; link < variant.linksBeforeCall().get(call + 1); link++) {
                addLink(link, link + 1 == variant.linksBeforeCall().get(call + 1));
            }
        }
        departureGates[variant.lastCall()] = gates.size();
        releases.sort(Comparator.comparingDouble(Release::position));
    }

    private void addLink(int link, boolean endsAtCall) {
        singleTracks.stream().filter(track -> track.firstLink() == link).forEach(this::take);
        PointData point = variant.links().get(link).to();
        if (!needs(point)) {
            enter(link + (endsAtCall ? 1 : 2));
            return;
        }
        double room = network.longestVehicle(point) + Route.MARGIN;
        double position = linkStarts[link + 1];
        double waitingPlace = position - (point.station() != null ? room : Route.MARGIN);
        if (Route.isGuided(variant)) {
            takeRoom(link);
        }
        if (waitingPlace - occupiedUpTo >= room) {
            gates.add(new Gate(waitingPlace, new int[0], link + 1));
        }
        // A mapped stop is seldom where the head stands, and a real platform holds its vehicle clear of the switches
        // behind it.
        take(
                point.index(),
                endsAtCall || !variant.links().get(link).isMapped()
                        ? position
                        : Math.min(position, nextStop(link) - vehicleLength - Motion.TOLERANCE));
        occupiedUpTo = position;
        if (!endsAtCall) {
            enter(link + 2);
        }
    }

    private boolean needs(PointData point) {
        return Route.isGuided(variant) || point.isShared();
    }

    /** Past the last gate, a vehicle has its place on so many links. */
    private void enter(int links) {
        Gate gate = gates.get(gates.size() - 1);
        gates.set(gates.size() - 1, new Gate(gate.position(), gate.resources(), links));
    }

    /** Nobody enters without room at the passing place, since a vehicle that waited outside it would lock all in. */
    private void take(SingleTrack track) {
        // At the platform of a passing place, the tail is in the loop.
        double clear = track.endsAtPassingPlace()
                ? linkStarts[track.endLink()] - vehicleLength - Motion.TOLERANCE
                : Double.POSITIVE_INFINITY;
        double clearAtLoop = variant.links().get(track.firstLink()).isMapped()
                        && track.endLink() < variant.links().size()
                ? nextStop(track.endLink()) - vehicleLength - Motion.TOLERANCE
                : Double.POSITIVE_INFINITY;
        for (int link = track.firstLink(); link < track.endLink(); link++) {
            if (isOpposed(variant.links().get(link))) {
                take(
                        network.resource(variant.links().get(link)),
                        Math.min(Math.min(clear, linkStarts[link + 1]), clearAtLoop));
            }
        }
        LinkData last = variant.links().get(track.endLink() - 1);
        if (track.endsAtPassingPlace() && isOpposed(last)) {
            take(network.berth(last), linkStarts[track.endLink()]);
        } else if (last.isMapped()) {
            IntStream.range(track.endLink(), variant.links().size())
                    .filter(link -> network.needsRoom(variant.links().get(link)))
                    .limit(1)
                    .filter(link -> linkStarts[link] < nextStop(track.endLink()))
                    .forEach(this::takeRoom);
        }
    }

    private boolean isOpposed(LinkData link) {
        return network.opposite(network.resource(link)) != Infrastructure.NONE;
    }

    private void take(int resource, double end) {
        Gate gate = gates.get(gates.size() - 1);
        int[] resources = Arrays.copyOf(gate.resources(), gate.resources().length + 1);
        resources[resources.length - 1] = resource;
        gates.set(gates.size() - 1, new Gate(gate.position(), resources, gate.linksEntered()));
        releases.add(new Release(end + vehicleLength, resource, network.isMappedSwitch(resource)));
    }

    Gate[] gates() {
        return gates.toArray(Gate[]::new);
    }

    Release[] releases() {
        return releases.toArray(Release[]::new);
    }

    /** For each call, the gate at its stopping place; for the last call, the number of gates. */
    int[] departureGates() {
        return departureGates.clone();
    }

    /** Nobody enters a junction without room beyond it, so that no queue stands across one. */
    private void takeRoom(int link) {
        LinkData data = variant.links().get(link);
        if (network.needsRoom(data)) { // It is free again as soon as the vehicle moves on.
            take(network.berth(data), linkStarts[link + 1] - vehicleLength + 1);
        }
    }

    /** Where the first call at or after the link's end lies. */
    private double nextStop(int link) {
        return linkStarts[
                variant.linksBeforeCall().stream()
                        .filter(before -> before > link)
                        .findFirst()
                        .orElseThrow()];
    }
}
