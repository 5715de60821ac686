package org.muster.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.muster.app.Certificate;
import org.muster.storage.Storage;
import org.muster.storage.sqlite.SqliteStorage;

/** What an operator can mend gets one sentence. The busy port is in {@link CommandLineIT}. */
class FailedStartTest {
    @TempDir
    Path folder;

    private String failure(Object... options) {
        return Invocation.of(Stream.concat(Stream.of("serve", "--port", 0), Stream.of(options))
                        .toArray())
                .failure();
    }

    @Test
    void a_bad_certificate_or_key_is_named() throws IOException, GeneralSecurityException {
        Certificate rsa = Certificate.make(folder, "RSA");
        Certificate other = Certificate.make(Files.createDirectory(folder.resolve("other")), "RSA");
        Path garbled = Files.writeString(
                folder.resolve("garbled"), "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----");

        assertThat(failure("--tls-certificate", rsa.file())).contains("Give both");
        assertThat(failure("--tls-certificate", folder.resolve("absent"), "--tls-key", rsa.key()))
                .contains("cannot read");
        assertThat(failure("--tls-certificate", garbled, "--tls-key", rsa.key()))
                .contains("not hold a PEM certificate");
        assertThat(failure("--tls-certificate", rsa.file(), "--tls-key", rsa.file()))
                .contains("not hold a PEM private key");
        assertThat(failure("--tls-certificate", rsa.file(), "--tls-key", other.key()))
                .contains("is not that of");
    }

    @ParameterizedTest
    @ValueSource(strings = {"proxy", "127.0.0.1/33", "127.0.0.1,", ".*"})
    void a_proxy_is_trusted_only_by_its_address(String proxy) {
        assertThat(failure("--trusted-proxies", proxy)).contains("A trusted proxy must be like");
    }

    @Test
    void a_locked_or_unwritable_folder_is_named() throws IOException {
        try (Storage held = SqliteStorage.open(folder)) {
            assertThat(failure("--data", folder)).contains("Another Muster is using");
        }
        assertThat(failure("--data", Files.createFile(folder.resolve("file")).resolve("data")))
                .contains("cannot write");
    }

    @Test
    void a_database_that_does_not_answer_is_named_without_its_password() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String address = "127.0.0.1:" + silent.getLocalPort();

            assertThat(failure("--mongo", "mongodb://muster:hunter2@" + address + "/?serverSelectionTimeoutMS=200"))
                    .contains(address, "cannot be reached")
                    .doesNotContain("hunter2");
        }
    }
}
