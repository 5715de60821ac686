package org.muster.storage.keys;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.SecureRandom;
import java.security.Signature;
import java.security.interfaces.EdECPrivateKey;
import java.security.spec.NamedParameterSpec;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;

/** The one secret of an installation. It signs checkpoints and archives, and other secrets are derived from it. */
public final class ServerKey {
    static final String ALGORITHM = "Ed25519";
    private static final String LABEL = "PRIVATE KEY";

    private final EdECPrivateKey secret;
    private final Signer signer;

    private ServerKey(KeyPair pair) {
        this.secret = (EdECPrivateKey) pair.getPrivate();
        this.signer = Signer.of(pair.getPublic());
    }

    public static ServerKey generate() {
        return generate(new SecureRandom());
    }

    /** Empty unless the text holds an unencrypted Ed25519 key in PKCS #8. */
    static Optional<ServerKey> fromPem(String pem) {
        try {
            EdECPrivateKey read = (EdECPrivateKey)
                    KeyFactory.getInstance(ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(Pem.read(LABEL, pem)));
            byte[] seed = read.getBytes().orElseThrow();
            return Optional.of(generate(new Replayed(seed))).filter(key -> Arrays.equals(key.seed(), seed));
        } catch (GeneralSecurityException | IllegalArgumentException notAKey) {
            return Optional.empty();
        }
    }

    public Signer signer() {
        return signer;
    }

    public byte[] sign(byte[] message) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initSign(secret);
            signature.update(message);
            return signature.sign();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Java 17 has Ed25519", e);
        }
    }

    /** An HMAC-SHA256 key for one purpose. It is the same on every node that has this key, and gives nothing of it away. */
    public SecretKey derive(String purpose) {
        SecretKey root = new SecretKeySpec(seed(), Hmac.ALGORITHM);
        return new SecretKeySpec(Hmac.of(root, "muster " + purpose), Hmac.ALGORITHM);
    }

    String pem() {
        return Pem.write(LABEL, secret.getEncoded());
    }

    private byte[] seed() {
        return secret.getBytes().orElseThrow();
    }

    private static ServerKey generate(SecureRandom source) {
        try {
            KeyPairGenerator generator = KeyPairGenerator.getInstance(ALGORITHM);
            generator.initialize(NamedParameterSpec.ED25519, source);
            return new ServerKey(generator.generateKeyPair());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Java 17 has Ed25519", e);
        }
    }

    /** Java works out a public key only while it generates a pair, so the generator is handed the stored seed. */
    private static final class Replayed extends SecureRandom {
        private final byte[] seed;

        Replayed(byte[] seed) {
            this.seed = seed;
        }

        @Override
        public void nextBytes(byte[] bytes) {
            System.arraycopy(seed, 0, bytes, 0, bytes.length);
        }
    }
}
