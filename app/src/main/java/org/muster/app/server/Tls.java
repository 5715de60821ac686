package org.muster.app.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.ssl.DefaultSslBundleRegistry;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemContent;
import org.springframework.boot.ssl.pem.PemSslStore;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.web.server.ConfigurableWebServerFactory;
import org.springframework.boot.web.server.Ssl;

/** A certificate and its key. They are checked here, since a mismatch would otherwise show only as failed handshakes. */
public final class Tls {
    private static final Logger LOG = LoggerFactory.getLogger(Tls.class);
    private static final String BUNDLE = "muster";

    private final PemSslStore store;

    private Tls(PemSslStore store) {
        this.store = store;
    }

    public static Tls read(Path certificateFile, Path keyFile) {
        List<X509Certificate> chain = parse(certificateFile, PemContent::getCertificates, "a PEM certificate");
        PrivateKey key = parse(keyFile, PemContent::getPrivateKey, "a PEM private key with no passphrase");
        X509Certificate certificate = chain.get(0);
        if (!belongTogether(certificate, key)) {
            throw new CannotStart(
                    "The key in " + keyFile + " is not that of the first certificate in " + certificateFile + ".");
        }
        try {
            certificate.checkValidity();
        } catch (CertificateException outOfDate) {
            // People can click past a browser's warning, but not past a server that will not start.
            LOG.warn(
                    "The certificate in {} is valid only from {} to {}, so browsers will warn of it.",
                    certificateFile,
                    certificate.getNotBefore().toInstant(),
                    certificate.getNotAfter().toInstant());
        }
        return new Tls(PemSslStore.of(chain, key));
    }

    void applyTo(ConfigurableWebServerFactory server) {
        server.setSsl(Ssl.forBundle(BUNDLE));
        server.setSslBundles(new DefaultSslBundleRegistry(BUNDLE, SslBundle.of(new PemSslStoreBundle(store, null))));
    }

    private static <T> T parse(Path file, Function<PemContent, @Nullable T> part, String wanted) {
        try {
            T found = part.apply(PemContent.load(file));
            if (found != null) {
                return found;
            }
        } catch (IOException e) {
            throw new CannotStart("Muster cannot read " + file + "; check its name and its permissions.");
        } catch (IllegalStateException | IllegalArgumentException e) {
            LOG.debug("The parser gave up on {}", file, e);
        }
        throw new CannotStart(file + " does not hold " + wanted + ".");
    }

    private static boolean belongTogether(X509Certificate certificate, PrivateKey key) {
        byte[] sample = BUNDLE.getBytes(UTF_8);
        try {
            Signature signature = Signature.getInstance(
                    switch (key.getAlgorithm()) {
                        case "RSA", "RSASSA-PSS" -> "SHA256withRSA";
                        case "EC" -> "SHA256withECDSA";
                        default -> key.getAlgorithm();
                    });
            signature.initSign(key);
            signature.update(sample);
            byte[] signed = signature.sign();
            signature.initVerify(certificate.getPublicKey());
            signature.update(sample);
            return signature.verify(signed);
        } catch (GeneralSecurityException ofAnotherKind) {
            return false;
        }
    }
}
