package org.muster.app.imports;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.Parameters;
import io.swagger.v3.oas.annotations.enums.ParameterIn;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Describes a route's {@link ImportOptions}, which no argument of its method shows. */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@Parameters({
    @Parameter(name = "dryRun", in = ParameterIn.QUERY, schema = @Schema(implementation = Boolean.class)),
    @Parameter(name = "name", in = ParameterIn.QUERY, schema = @Schema(implementation = String.class)),
    @Parameter(name = "sheet", in = ParameterIn.QUERY, schema = @Schema(implementation = String.class)),
    @Parameter(name = "header", in = ParameterIn.QUERY, schema = @Schema(implementation = Integer.class)),
    @Parameter(name = "columns", in = ParameterIn.QUERY, schema = @Schema(implementation = String.class)),
    @Parameter(name = "dateOrder", in = ParameterIn.QUERY, schema = @Schema(implementation = String.class))
})
@interface TakesImportOptions {}
