package org.muster.app.accounts;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.security.SecurityRequirements;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.muster.app.messages.Messages;
import org.muster.app.openapi.Takes;
import org.muster.domain.refusal.Reason;
import org.muster.storage.accounts.Account;
import org.muster.storage.accounts.Credential.Kind;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/tokens")
final class TokenRoutes {
    record Wanted(
            @Nullable String username,
            @Nullable String password,
            @Nullable String name) {}

    record Made(String token, String id) {}

    record Token(String id, String name, Instant created) {}

    record Tokens(List<Token> tokens) {}

    private final Passwords passwords;
    private final Credentials credentials;
    private final Messages messages;

    TokenRoutes(Passwords passwords, Credentials credentials, Messages messages) {
        this.passwords = passwords;
        this.credentials = credentials;
        this.messages = messages;
    }

    @Operation(summary = "Make a token, with a username and password or from a signed-in browser")
    @SecurityRequirements
    @Takes(Wanted.class)
    @PostMapping
    Made make(@Nullable SignedIn asker, HttpServletRequest request) throws IOException {
        Wanted wanted = messages.read(request, Wanted.class);
        String name = Names.optional(wanted.name());
        Credentials.Issued issued =
                credentials.issueTo(owner(wanted, asker, request.getRemoteAddr()), Kind.TOKEN, name);
        return new Made(issued.secret(), issued.credential().id());
    }

    @Operation(summary = "List your tokens")
    @GetMapping
    Tokens list(SignedIn asker) {
        return new Tokens(credentials.tokensOf(asker.account().id()).stream()
                .map(token -> new Token(token.id(), token.name(), token.created()))
                .toList());
    }

    @Operation(summary = "Revoke one of your tokens")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revoke(SignedIn asker, @PathVariable String id) {
        credentials.end(credentials.tokensOf(asker.account().id()).stream()
                .filter(token -> token.id().equals(id))
                .findFirst()
                .orElseThrow(AccountRefusal.NO_SUCH_TOKEN::refuse));
    }

    /** A token cannot make another, or revoking a stolen one would not be enough. */
    private Account owner(Wanted wanted, @Nullable SignedIn asker, String address) {
        if (wanted.username() != null && wanted.password() != null) {
            return passwords.check(wanted.username(), wanted.password(), address);
        }
        boolean isBrowser = asker != null && asker.getCredentials().kind() == Kind.SIGN_IN;
        if (!isBrowser || wanted.username() != null || wanted.password() != null) {
            throw Reason.MALFORMED.refuse("give both \"username\" and \"password\"");
        }
        return requireNonNull(asker).account();
    }
}
