package org.muster.storage.keys;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.Optional;
import org.muster.storage.log.Sha256;

/** An Ed25519 public key, as the Base64 of its X.509 encoding. It may be anyone's, or no key at all. */
public record Signer(String encoded) {
    private static final String LABEL = "PUBLIC KEY";

    static Signer of(PublicKey key) {
        return new Signer(Base64.getEncoder().encodeToString(key.getEncoded()));
    }

    /** Empty unless the text holds an Ed25519 public key. */
    public static Optional<Signer> fromPem(String pem) {
        try {
            return Optional.of(of(decode(Pem.read(LABEL, pem))));
        } catch (GeneralSecurityException | IllegalArgumentException notAKey) {
            return Optional.empty();
        }
    }

    public String pem() {
        return Pem.write(LABEL, Base64.getDecoder().decode(encoded));
    }

    /** The SHA-256 of the key's encoding, by which people tell keys apart. */
    public String fingerprint() {
        return Sha256.of(Base64.getDecoder().decode(encoded));
    }

    public boolean signed(byte[] message, byte[] signature) {
        try {
            Signature check = Signature.getInstance(ServerKey.ALGORITHM);
            check.initVerify(decode(Base64.getDecoder().decode(encoded)));
            check.update(message);
            return check.verify(signature);
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }

    private static PublicKey decode(byte[] encoding) throws GeneralSecurityException {
        return KeyFactory.getInstance(ServerKey.ALGORITHM).generatePublic(new X509EncodedKeySpec(encoding));
    }
}
