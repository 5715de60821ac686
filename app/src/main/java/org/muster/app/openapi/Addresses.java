package org.muster.app.openapi;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;

/** Gives each operation what follows from its address: a lasting name, and its parameters. */
final class Addresses {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");

    private final Map<String, String> meanings;

    Addresses(Map<String, String> meanings) {
        this.meanings = meanings;
    }

    void describe(String path, PathItem item) {
        item.readOperationsMap().forEach((method, operation) -> {
            // The path decides, since a method may ignore one of its variables, or serve two paths.
            List<Parameter> parameters = new ArrayList<>();
            VARIABLE.matcher(path)
                    .results()
                    .forEach(found -> parameters.add(
                            new PathParameter().name(found.group(1)).schema(Plain.typed("string"))));
            for (Parameter declared : requireNonNullElse(operation.getParameters(), List.<Parameter>of())) {
                if ("query".equals(declared.getIn())) {
                    parameters.add(declared.description(meanings.get(declared.getName())));
                }
            }
            if (method == PathItem.HttpMethod.GET && path.startsWith("/api/incidents/") && !path.endsWith("/events")) {
                parameters.add(readAfter());
            }
            operation.operationId(name(method, path)).parameters(parameters);
        });
    }

    /** Such as getIncidentRoster. Springdoc would number namesakes in the order in which it met them. */
    private static String name(PathItem.HttpMethod method, String path) {
        String nouns = path.substring("/api/".length()).replaceAll("s?/\\{\\w+}", "");
        return Arrays.stream(nouns.split("\\W"))
                .map(StringUtils::capitalize)
                .collect(Collectors.joining("", method.name().toLowerCase(Locale.ROOT), ""));
    }

    /** An interceptor takes this on every read of an incident, so no route declares it. */
    private static Parameter readAfter() {
        return new QueryParameter()
                .name("after")
                .schema(Plain.of(Long.class))
                .description("Wait until this node can see this position, which another may have acknowledged.");
    }
}
