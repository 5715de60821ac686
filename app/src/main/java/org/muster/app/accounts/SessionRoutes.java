package org.muster.app.accounts;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Messages;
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

    @GetMapping("/session")
    Session session(@Nullable SignedIn asker) {
        return asker == null
                ? new Session(null, setup.isNeeded())
                : new Session(AccountView.of(asker.account()), false);
    }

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

    @DeleteMapping("/session")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void signOut(HttpServletRequest request, HttpServletResponse response) {
        endSignIn(request);
        cookie.clear(request, response);
    }

    @PostMapping("/setup")
    Session setUp(HttpServletRequest request, HttpServletResponse response) throws IOException {
        FirstAdministrator first = messages.read(request, FirstAdministrator.class);
        return enter(setup.complete(first.link(), first.username(), first.name(), first.password()), request, response);
    }

    @PostMapping("/password-resets")
    Session reset(HttpServletRequest request, HttpServletResponse response) throws IOException {
        Reset reset = messages.read(request, Reset.class);
        return enter(passwords.reset(reset.link(), reset.password()), request, response);
    }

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
