package org.muster.app.accounts;

import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Messages;
import org.muster.app.openapi.Takes;
import org.muster.domain.access.Person;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api")
final class UserRoutes {
    record Users<T>(List<T> users) {}

    record NewUser(
            String username,
            String name,
            String password,
            @Nullable Boolean administrator) {}

    record Change(
            @Nullable String name,
            @Nullable Boolean administrator,
            @Nullable Boolean disabled) {}

    private final Accounts accounts;
    private final Links links;
    private final Messages messages;

    UserRoutes(Accounts accounts, Links links, Messages messages) {
        this.accounts = accounts;
        this.links = links;
        this.messages = messages;
    }

    @Operation(summary = "List the accounts, as an administrator")
    @GetMapping("/users")
    Users<AccountView> list() {
        return new Users<>(accounts.all().stream().map(AccountView::of).toList());
    }

    @Operation(summary = "Add an account, as an administrator")
    @Takes(NewUser.class)
    @PostMapping("/users")
    AccountView add(HttpServletRequest request) throws IOException {
        NewUser user = messages.read(request, NewUser.class);
        return AccountView.of(
                accounts.add(user.username(), user.name(), user.password(), Boolean.TRUE.equals(user.administrator())));
    }

    @Operation(summary = "Change an account, as an administrator")
    @Takes(Change.class)
    @PatchMapping("/users/{username}")
    AccountView change(@PathVariable String username, HttpServletRequest request) throws IOException {
        Change change = messages.read(request, Change.class);
        return AccountView.of(accounts.change(username, change.name(), change.administrator(), change.disabled()));
    }

    @Operation(summary = "Make a reset link, as an administrator")
    @PostMapping("/users/{username}/reset")
    Links.Link reset(@PathVariable String username) {
        return links.reset(accounts.named(username));
    }

    @Operation(summary = "List who can be given a role")
    @GetMapping("/incidents/{incident}/candidates")
    Users<Person> candidates() {
        return new Users<>(accounts.candidates());
    }
}
