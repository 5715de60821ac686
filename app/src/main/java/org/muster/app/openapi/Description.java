package org.muster.app.openapi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.muster.app.problems.Problems;
import org.muster.domain.decision.Command;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.method.HandlerMethod;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import tools.jackson.databind.json.JsonMapper;

/** Completes what springdoc finds in the routes, with their bodies, answers and errors. */
@Lazy
@Component
final class Description implements OperationCustomizer, OpenApiCustomizer {
    private static final String JSON = "application/json";
    private static final String BEARER = "bearer";

    /** What no declaration says: the introduction, each parameter's meaning, and commands that can be tried in order. */
    record Words(String introduction, Map<String, String> parameters, List<Map<String, Object>> commands) {}

    private final Schemas schemas = new Schemas();
    private final Content problem = content("application/problem+json", schemas.of(Problems.Problem.class));
    private final Words words;

    Description() throws IOException {
        SpringDocUtils.getConfig().addAnnotationsToIgnore(AuthenticationPrincipal.class);
        String yaml = new ClassPathResource("words.yaml", Description.class).getContentAsString(UTF_8);
        Object tree = new Yaml(new SafeConstructor(new LoaderOptions())).load(yaml);
        this.words = JsonMapper.shared().convertValue(tree, Words.class);
    }

    @Override
    public synchronized Operation customize(Operation operation, HandlerMethod route) {
        Takes takes = route.getMethodAnnotation(Takes.class);
        if (takes != null) {
            operation.requestBody(new RequestBody().required(true).content(body(List.of(takes.value()))));
        }
        ResponseStatus status = route.getMethodAnnotation(ResponseStatus.class);
        return operation
                .tags(List.of(Schemas.capabilityOf(route.getBeanType())))
                .responses(responses(status == null ? HttpStatus.OK : status.code(), answer(route)));
    }

    @Override
    public synchronized void customise(OpenAPI document) {
        addOwn(document, "/api/openapi", "Read this document", JSON);
        addOwn(document, "/api/openapi.yaml", "Read this document as YAML", "application/vnd.oai.openapi");
        addSocket(document, "/api/live", "Reading", "Open the WebSocket");
        addSocket(document, "/api/granted/live", "Grants", "Open a field link's or a display's WebSocket");
        document.getPaths().forEach(new Addresses(words.parameters())::describe);
        Components components = new Components()
                .addSecuritySchemes(
                        BEARER,
                        new SecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme(BEARER)
                                .description("A token from `POST /api/tokens`."));
        schemas.named().forEach(components::addSchemas);
        document.components(components)
                .security(List.of(new SecurityRequirement().addList(BEARER)))
                .info(new Info()
                        .title("Muster")
                        .version(requireNonNullElse(
                                Description.class.getPackage().getImplementationVersion(), "unpackaged"))
                        .description(words.introduction()));
    }

    private void addOwn(OpenAPI document, String path, String summary, String media) {
        Operation read = new Operation()
                .summary(summary)
                .addTagsItem(Schemas.capabilityOf(Description.class))
                .security(List.of())
                .responses(responses(HttpStatus.OK, content(media, Plain.typed("object"))));
        document.path(path, new PathItem().get(read));
    }

    private void addSocket(OpenAPI document, String path, String tag, String summary) {
        Operation open = new Operation()
                .summary(summary + ", whose messages are in docs/socket.md")
                .addTagsItem(tag)
                .responses(responses(HttpStatus.SWITCHING_PROTOCOLS, null));
        document.path(path, new PathItem().get(open));
    }

    private Content body(List<Class<?>> types) {
        if (types.contains(byte[].class)) {
            return content("application/octet-stream", Plain.of(byte[].class));
        }
        if (types.contains(Command.class)) {
            MediaType commands = new MediaType().schema(schemas.of(Command.class));
            words.commands()
                    .forEach(each -> commands.addExamples(String.valueOf(each.get("type")), new Example().value(each)));
            return new Content().addMediaType(JSON, commands);
        }
        Schema<Object> either = new JsonSchema();
        types.forEach(type -> either.addOneOfItem(schemas.closed(type)));
        return content(JSON, types.size() == 1 ? schemas.closed(types.get(0)) : either);
    }

    private @Nullable Content answer(HandlerMethod route) {
        Gives gives = route.getMethodAnnotation(Gives.class);
        if (gives != null) {
            return content(gives.media(), schemas.of(gives.value()));
        }
        ResolvableType type = ResolvableType.forMethodReturnType(route.getMethod());
        ResolvableType body = type.toClass() == ResponseEntity.class ? type.getGeneric() : type;
        if (route.isVoid()) {
            return null;
        }
        return content(body.toClass() == byte[].class ? "application/octet-stream" : JSON, schemas.of(body));
    }

    private ApiResponses responses(HttpStatus status, @Nullable Content answer) {
        return new ApiResponses()
                .addApiResponse(
                        String.valueOf(status.value()),
                        new ApiResponse().description(status.getReasonPhrase()).content(answer))
                .addApiResponse(
                        ApiResponses.DEFAULT,
                        new ApiResponse()
                                .description("A refusal. Its `code` is stable, and its `detail` says what to do.")
                                .content(problem));
    }

    private static Content content(String media, Schema<Object> schema) {
        return new Content().addMediaType(media, new MediaType().schema(schema));
    }
}
