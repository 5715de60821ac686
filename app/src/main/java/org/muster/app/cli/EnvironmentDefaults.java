package org.muster.app.cli;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IDefaultValueProvider;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives every option a variable: {@code --public-url} defaults to {@code MUSTER_PUBLIC_URL}. */
public final class EnvironmentDefaults implements IDefaultValueProvider {
    @Override
    public @Nullable String defaultValue(ArgSpec argument) {
        if (argument instanceof OptionSpec option && !option.usageHelp() && !option.versionHelp()) {
            String value = System.getenv("MUSTER_"
                    + option.longestName().substring(2).replace('-', '_').toUpperCase(Locale.ROOT));
            return value == null || value.isEmpty() ? null : value;
        }
        return null;
    }
}
