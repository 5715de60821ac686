package org.muster.app.openapi;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.servers.Server;
import org.springframework.beans.factory.annotation.AnnotatedBeanDefinition;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;
import org.springframework.validation.Validator;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

@Configuration(proxyBeanMethods = false)
class Springdoc implements WebMvcConfigurer {
    /** Springdoc brings Bean Validation, which Spring would start although no route uses it. */
    @Override
    public Validator getValidator() {
        return Validator.forInstanceOf(Object.class, (target, errors) -> {});
    }

    /** Springdoc builds its parts at start-up. Here they wait until someone asks for the document, so a server starts sooner. */
    @Bean
    static BeanFactoryPostProcessor springdocOnFirstUse() {
        return beans -> {
            for (String name : beans.getBeanDefinitionNames()) {
                if (beans.getBeanDefinition(name) instanceof AnnotatedBeanDefinition bean
                        && bean.getMetadata().getClassName().startsWith("org.springdoc.")) {
                    bean.setLazyInit(true);
                }
            }
            beans.getBeanDefinition("openApiResource").setDependsOn("modelConverterRegistrar");
        };
    }

    /** A relative address is right behind any proxy. */
    @Bean
    @Lazy
    OpenAPI document() {
        return new OpenAPI(SpecVersion.V31).openapi("3.1.0").addServersItem(new Server().url("/"));
    }
}
