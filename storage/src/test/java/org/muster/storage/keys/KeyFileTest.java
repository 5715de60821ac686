package org.muster.storage.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.crypto.SecretKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyFileTest {
    /** The first test vector of RFC 8032, behind the PKCS #8 header that OpenSSL writes. */
    private static final String PRIVATE =
            "302e020100300506032b6570042204209d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60";

    @TempDir
    Path folder;

    @Test
    void a_standard_key_gives_the_standard_public_key_and_signature() throws IOException {
        HexFormat hex = HexFormat.of();
        ServerKey key =
                KeyFile.read(Files.writeString(folder.resolve("key"), Pem.write("PRIVATE KEY", hex.parseHex(PRIVATE))));

        assertThat(hex.formatHex(Base64.getDecoder().decode(key.signer().encoded())))
                .endsWith("d75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a");
        assertThat(hex.formatHex(key.sign(new byte[0]))).startsWith("e5564300c360ac729086e2cc806e828a");
        assertThat(key.signer().signed(new byte[0], key.sign(new byte[0]))).isTrue();
        assertThat(key.signer().signed(new byte[1], key.sign(new byte[0]))).isFalse();
        assertThat(Signer.fromPem(key.signer().pem())).contains(key.signer());
    }

    @Test
    void nodes_that_start_together_make_one_key_that_only_its_owner_can_read() throws IOException {
        Path file = folder.resolve("new/muster.key");

        List<CompletableFuture<ServerKey>> nodes = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> KeyFile.readOrCreate(file), work -> new Thread(work).start()))
                .limit(4)
                .toList();

        assertThat(nodes)
                .map(node -> node.join().signer())
                .containsOnly(KeyFile.read(file).signer());
        assertThat(file.getParent().toFile().list()).containsExactly("muster.key");
        if (Files.getFileStore(file).supportsFileAttributeView("posix")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                    .isEqualTo("rw-------");
        }
    }

    @Test
    void a_derived_key_depends_on_the_key_and_the_purpose_alone() {
        Path file = folder.resolve("key");
        SecretKey links = KeyFile.readOrCreate(file).derive("links");

        assertThat(links)
                .isEqualTo(KeyFile.read(file).derive("links"))
                .isNotEqualTo(KeyFile.read(file).derive("other"))
                .isNotEqualTo(ServerKey.generate().derive("links"));
    }

    @Test
    void a_file_that_is_not_a_key_is_named_and_never_replaced() throws IOException {
        String publicHalf = ServerKey.generate().signer().pem();
        Path file = Files.writeString(folder.resolve("key"), publicHalf);

        assertThatThrownBy(() -> KeyFile.readOrCreate(file))
                .hasMessageContaining(file + " is not an Ed25519 private key");
        assertThat(file).hasContent(publicHalf);
    }
}
