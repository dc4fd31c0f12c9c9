package org.clockface.cli.internal;

import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;

/** The texts that a command's annotations name as {@code ${bundle:Key}}: the message files of the plug-ins that make it up. */
final class HelpTexts extends ResourceBundle {
    private final Map<String, String> texts = new HashMap<>();

    HelpTexts(CommandLine command) {
        add(Cli.class);
        texts.put("usage.synopsisHeading", Messages.Usage + " ");
        texts.put("usage.commandListHeading", Messages.Commands + "%n");
        texts.put("mixinStandardHelpOptions.help", Messages.ShowsThisHelp);
        texts.put("mixinStandardHelpOptions.version", Messages.ShowsVersion);
        command.getMixins().values().forEach(mixin -> add(mixin.getClass()));
        add(command.getCommand().getClass());
        Optional.ofNullable(command.getResourceBundle()).ifPresent(this::add);
    }

    private void add(Class<?> part) {
        Bundle plugIn = FrameworkUtil.getBundle(part);
        if (plugIn != null
                && plugIn.getResource(plugIn.getSymbolicName().replace('.', '/') + "/internal/messages.properties")
                        != null) {
            add(ResourceBundle.getBundle(
                    plugIn.getSymbolicName() + ".internal.messages", Locale.getDefault(), part.getClassLoader()));
        }
    }

    private void add(ResourceBundle messages) {
        messages.keySet().forEach(key -> texts.put(key, messages.getString(key)));
    }

    @Override
    protected Object handleGetObject(String key) {
        return texts.get(key);
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(texts.keySet());
    }
}
