package org.muster.app.accounts;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Messages;
import org.muster.app.openapi.Takes;
import org.muster.command.intake.StrictBinding;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.Credential.Kind;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.node.ObjectNode;

/** The ways in and out for a browser. */
@RestController
@RequestMapping("/api")
final class SessionRoutes {
    record Session(@Nullable AccountView account, boolean setupNeeded) {}

    record ByPassword(String username, String password) {}

    record ByLink(String link) {}

    record FirstAdministrator(String link, String username, String name, String password) {}

    record Reset(String link, String password) {}

    record Change(String current, String password) {}

    private final Passwords passwords;
    private final Credentials credentials;
    private final Links links;
    private final Setup setup;
    private final SignInCookie cookie;
    private final Messages messages;

    SessionRoutes(
            Passwords passwords,
            Credentials credentials,
            Links links,
            Setup setup,
            SignInCookie cookie,
            Messages messages) {
        this.passwords = passwords;
        this.credentials = credentials;
        this.links = links;
        this.setup = setup;
        this.cookie = cookie;
        this.messages = messages;
    }

    @Operation(summary = "Learn who is signed in")
    @SecurityRequirements
    @GetMapping("/session")
    Session session(@Nullable SignedIn asker) {
        return asker == null
                ? new Session(null, setup.isNeeded())
                : new Session(AccountView.of(asker.account()), false);
    }

    @Operation(summary = "Sign a browser in")
    @SecurityRequirements
    @Takes({ByPassword.class, ByLink.class})
    @PostMapping("/session")
    Session signIn(HttpServletRequest request, HttpServletResponse response) throws IOException {
        ObjectNode body = messages.read(request);
        if (body.has("link")) {
            String secret = StrictBinding.bind(body, ByLink.class).link();
            return enter(links.open(Kind.SIGN_IN_LINK, secret).account(), request, response);
        }
        ByPassword given = StrictBinding.bind(body, ByPassword.class);
        return enter(passwords.check(given.username(), given.password(), request.getRemoteAddr()), request, response);
    }

    @Operation(summary = "Sign a browser out")
    @SecurityRequirements
    @DeleteMapping("/session")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void signOut(HttpServletRequest request, HttpServletResponse response) {
        endSignIn(request);
        cookie.clear(request, response);
    }

    @Operation(summary = "Create the first administrator")
    @SecurityRequirements
    @Takes(FirstAdministrator.class)
    @PostMapping("/setup")
    Session setUp(HttpServletRequest request, HttpServletResponse response) throws IOException {
        FirstAdministrator first = messages.read(request, FirstAdministrator.class);
        return enter(setup.complete(first.link(), first.username(), first.name(), first.password()), request, response);
    }

    @Operation(summary = "Choose a password with a reset link")
    @SecurityRequirements
    @Takes(Reset.class)
    @PostMapping("/password-resets")
    Session reset(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Reset reset = messages.read(request, Reset.class);
        return enter(passwords.reset(reset.link(), reset.password()), request, response);
    }

    @Operation(summary = "Change your password")
    @Takes(Change.class)
    @PostMapping("/password")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void changePassword(SignedIn asker, HttpServletRequest request) throws IOException {
        Change change = messages.read(request, Change.class);
        passwords.change(asker, change.current(), change.password(), request.getRemoteAddr());
    }

    /** The sign-in that the new cookie replaces is ended, since nobody could sign out of it afterwards. */
    private Session enter(Account account, HttpServletRequest request, HttpServletResponse response) {
        String secret = credentials.issueTo(account, Kind.SIGN_IN, "").secret();
        endSignIn(request);
        cookie.set(request, response, secret);
        return new Session(AccountView.of(account), false);
    }

    private void endSignIn(HttpServletRequest request) {
        cookie.read(request)
                .flatMap(secret -> credentials.find(Kind.SIGN_IN, secret))
                .ifPresent(credentials::end);
    }
}
