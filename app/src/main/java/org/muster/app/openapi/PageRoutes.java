package org.muster.app.openapi;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import java.io.IOException;
import org.muster.domain.refusal.Reason;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Swagger UI, from the jar. */
@RestController
final class PageRoutes {
    @Operation(summary = "Open the page to try the API from")
    @SecurityRequirements
    @Gives(media = "text/html", value = String.class)
    @GetMapping("/api/docs")
    ResponseEntity<Resource> page() {
        return send("text/html", new ClassPathResource("page.html", PageRoutes.class));
    }

    @Operation(summary = "Load that page's script or style")
    @SecurityRequirements
    @Gives(media = "text/*", value = String.class)
    @GetMapping("/api/docs/{file}")
    ResponseEntity<Resource> file(@PathVariable String file) throws IOException {
        return switch (file) {
            case "page.js" -> send("text/javascript", new ClassPathResource(file, PageRoutes.class));
            case "swagger-ui-bundle.js" -> send("text/javascript", fromWebjar(file));
            case "swagger-ui.css" -> send("text/css", fromWebjar(file));
            default -> throw Reason.NO_SUCH_ROUTE.refuse();
        };
    }

    private static Resource fromWebjar(String file) throws IOException {
        String version = PropertiesLoaderUtils.loadAllProperties("META-INF/maven/org.webjars/swagger-ui/pom.properties")
                .getProperty("version");
        return new ClassPathResource("META-INF/resources/webjars/swagger-ui/" + version + "/" + file);
    }

    private static ResponseEntity<Resource> send(String media, Resource file) {
        return ResponseEntity.ok()
                .contentType(MediaType.parseMediaType(media + ";charset=utf-8"))
                .body(file);
    }
}
