package org.clockface.model.edit;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Optional;
import org.clockface.model.ClockfaceFactory;
import org.clockface.model.Plan;
import org.clockface.model.PlanPart;
import org.clockface.model.Setting;
import org.clockface.model.SettingKind;
import org.clockface.model.internal.PlanIntegrity;
import org.clockface.model.io.InputException;
import org.clockface.model.values.Names;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Keeps a plug-in's settings in the plan. The value is a record of texts, numbers, booleans, enums, lists and
 * further such records, and refers to the plan's elements by id or by name. A station's name follows a
 * renaming where it stands in a field called {@code station} or {@code towards}, or in a list whose name ends in {@code Stations}.
 *
 * @param owner the id of the plug-in
 * @param version the owner's version of the record's layout; a part of a later version is refused
 */
public record PlanParts<T>(String owner, int version, Class<T> type) {
    private static final Gson GSON = new Gson();

    public Optional<T> read(Plan plan) throws InputException {
        Optional<PlanPart> part = find(plan);
        if (part.isEmpty()) {
            return Optional.empty();
        }
        InputException.require(
                part.get().getVersion() <= version,
                "The plan's settings for " + owner + " need a newer version of that plug-in.");
        try {
            return Optional.of(GSON.fromJson(group(part.get().getSettings()), type));
        } catch (RuntimeException e) {
            // Gson wraps whatever the record's constructor throws in a plain RuntimeException.
            throw new InputException("The plan's settings for " + owner + " are damaged: " + e.getMessage(), e);
        }
    }

    /** Replaces the owner's part. */
    public void write(Plan plan, T value) {
        PlanPart part = ClockfaceFactory.eINSTANCE.createPlanPart();
        part.setOwner(owner);
        part.setVersion(version);
        part.getSettings().addAll(setting(null, GSON.toJsonTree(value)).getChildren());
        find(plan).ifPresentOrElse(old -> EcoreUtil.replace(old, part), () -> plan.getParts()
                .add(part));
    }

    /** Has the settings of all plug-ins follow a station's new name. */
    public static void renameStation(Plan plan, String before, String after) {
        String old = Names.key(before);
        plan.getParts().forEach(part -> part.eAllContents().forEachRemaining(object -> {
            Setting setting = (Setting) object;
            boolean isStation = "station".equals(setting.getKey())
                    || "towards".equals(setting.getKey())
                    || setting.eContainer() instanceof Setting list
                            && String.valueOf(list.getKey()).endsWith("Stations");
            if (isStation
                    && setting.getValue() != null
                    && Names.key(setting.getValue()).equals(old)) {
                setting.setValue(after);
            }
        }));
    }

    private Optional<PlanPart> find(Plan plan) {
        return plan.getParts().stream()
                .filter(part -> owner.equals(part.getOwner()))
                .findFirst();
    }

    private static Setting setting(String key, JsonElement value) {
        Setting setting = ClockfaceFactory.eINSTANCE.createSetting();
        setting.setKey(key);
        if (value instanceof JsonObject group) {
            setting.setKind(SettingKind.GROUP);
            group.asMap().forEach((name, child) -> setting.getChildren().add(setting(name, child)));
        } else if (value instanceof JsonArray list) {
            setting.setKind(SettingKind.LIST);
            list.forEach(child -> setting.getChildren().add(setting(null, child)));
        } else if (!value.isJsonNull()) {
            setting.setValue(PlanIntegrity.storable(value.getAsString()));
        }
        return setting;
    }

    private static JsonObject group(List<Setting> settings) {
        JsonObject group = new JsonObject();
        settings.forEach(setting -> group.add(setting.getKey(), value(setting)));
        return group;
    }

    private static JsonElement value(Setting setting) {
        return switch (setting.getKind()) {
            case GROUP -> group(setting.getChildren());
            case LIST ->
                setting.getChildren().stream()
                        .map(PlanParts::value)
                        .collect(JsonArray::new, JsonArray::add, JsonArray::addAll);
            case VALUE -> setting.getValue() == null ? JsonNull.INSTANCE : new JsonPrimitive(setting.getValue());
        };
    }
}
